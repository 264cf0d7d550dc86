// `--message-format`: diagnostics in the envelope of `cargo check`, for the tools that read that.
import { didYouMean, type JsonDiagnostic } from "../diagnostics/mod.ts";
import type { DiskProject } from "../project/mod.ts";
import { UsageError } from "./command.ts";
import { stdout } from "./terminal.ts";

const FORMATS = [
  ...["human", "short", "json"],
  ...["json-diagnostic-short", "json-diagnostic-rendered-ansi", "json-render-diagnostics"],
];

export interface MessageFormat {
  /** Whether stdout gets Cargo's messages. */
  readonly isJson: boolean;
  /** Whether diagnostics are among them, rather than on stderr. */
  readonly wrapsDiagnostics: boolean;
  readonly isShort: boolean;
  /** Whether the `rendered` text has colours. */
  readonly isColored: boolean;
}

export function readMessageFormat(lists: readonly string[]): MessageFormat {
  const words = lists.flatMap((list) => list.toLowerCase().split(","));
  const unknown = words.find((word) => !FORMATS.includes(word));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, FORMATS) ?? `choose from ${FORMATS.join(", ")}`;
    throw new UsageError(`\`--message-format\` has no format \`${unknown}\``, hint);
  }
  const isJson = words.some((word) => word.startsWith("json"));
  return {
    isJson,
    wrapsDiagnostics: isJson && !words.includes("json-render-diagnostics"),
    isShort: words.some((word) => word.endsWith("short")),
    isColored: words.includes("json-diagnostic-rendered-ansi"),
  };
}

/** `file` is where the diagnostic points. */
export function printCompilerMessage(project: DiskProject, file: string | undefined, message: JsonDiagnostic): void {
  stdout.json({ reason: "compiler-message", ...project.cargoTargetOf?.(file), message });
}

export function printBuildFinished(success: boolean): void {
  stdout.json({ reason: "build-finished", success });
}
