const CODES = {
  bold: "1",
  dim: "2",
  red: "1;31",
  green: "1;32",
  yellow: "1;33",
  blue: "1;34",
  magenta: "1;35",
  cyan: "1;36",
} as const;

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

export const PLAIN: Paint = (_style, text) => text;
export const ANSI: Paint = (style, text) => text && `\x1b[${CODES[style]}m${text}\x1b[0m`;

export const LEVEL_STYLES = {
  error: "red",
  unsupported: "magenta",
  warning: "yellow",
  note: "green",
  help: "cyan",
} as const;
