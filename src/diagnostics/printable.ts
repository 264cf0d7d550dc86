/** Control characters, and the marks that reorder or break a line of text. */
const UNSAFE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;
const NAMED: Readonly<Record<string, string>> = { "\0": "\\0", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function escape(character: string): string {
  return NAMED[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
}

/** `text` as one line that cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** Like `printable`, but keeps line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(UNSAFE, (character) => character === "\n" || character === "\t" ? character : escape(character));
}

/** JSON that cannot steer a terminal: `JSON.stringify` alone lets DEL, C1 controls and direction marks through. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
