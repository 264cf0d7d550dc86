// The cases of fixtures/cases, whose format fixtures/README.md describes.
import { join } from "@std/path";
import type { JsonDiagnostic, JsonSpan, RustOptions } from "../../src/mod.ts";
import { filesUnder, ROOT } from "../build_steps/step.ts";

const FOLDER = "fixtures/cases";

export interface Case {
  /** `GROUP/FILE.rs`. */
  readonly name: string;
  readonly path: string;
  readonly text: string;
  readonly edition: NonNullable<RustOptions["edition"]>;
  readonly crateType: "bin" | "lib";
  /** Undefined for the host. */
  readonly target: string | undefined;
  readonly values: Readonly<Record<string, string>>;
  /** Each as `CODE@LINE`. */
  readonly errors: ReadonlySet<string>;
  readonly phrases: readonly string[];
  readonly differsFromRustc: boolean;
}

export function caseNames(): string[] {
  return filesUnder(FOLDER).filter((path) => path.endsWith(".rs")).map((path) => path.slice(FOLDER.length + 1));
}

export function readCase(name: string): Case {
  const path = join(ROOT, FOLDER, name);
  const text = Deno.readTextFileSync(path);
  const directives = (name: string): string[] =>
    Array.from(text.matchAll(new RegExp(`^//@ ${name}: (.*)$`, "gm")), (match) => match[1]!);
  const errors = text.split("\n").flatMap((line, index) =>
    (line.split("//~")[1] ?? "").split(" ").filter(Boolean).map((code) => `${code}@${index + 1}`)
  );
  return {
    name,
    path,
    text,
    edition: Number(directives("edition")[0] ?? 2021) as Case["edition"],
    crateType: text.includes("fn main(") ? "bin" : "lib",
    target: directives("target")[0],
    values: Object.fromEntries(Array.from(text.matchAll(/^\/\/@ value (\w+) = ?(.*)$/gm), (match) => match.slice(1))),
    errors: new Set(errors),
    phrases: directives("says"),
    differsFromRustc: directives("differs").length > 0,
  };
}

/** `CODE@LINE`, where LINE is that of the outermost macro call, and CODE is `error` if there is none. */
export function codeAndLine({ code, spans }: JsonDiagnostic): string {
  let span: JsonSpan | undefined = spans.find((span) => span.is_primary);
  while (span?.expansion) span = span.expansion.span;
  return `${code?.code ?? "error"}@${span?.line_start ?? 0}`;
}
