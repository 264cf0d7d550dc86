// Has rustc evaluate the constants of a crate and of our driver for it.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "@std/path";
import type { CorpusCrate, Dependency } from "./crates.ts";
import { publicConstants } from "./listing.ts";
import {
  copyOpened,
  dependenciesOf,
  DRIVER_NAME,
  outputOf,
  packageSpec,
  run,
  sourceFolder,
  writePackage,
} from "./packages.ts";

export interface Expected {
  /** At the root of the driver. */
  readonly expression: string;
  readonly bytes: Uint8Array;
  /** Null if the type has no `Debug`. */
  readonly debug: string | null;
}

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface Oracle {
  readonly values: readonly Expected[];
  /** The data of the program that printed them. */
  readonly memory: readonly Segment[];
}

interface Printed {
  readonly expressions: readonly string[];
  readonly output: string;
}

interface ErrorSpan {
  readonly file_name: string;
  readonly line_start: number;
  readonly expansion: { readonly span: ErrorSpan } | null;
}

const PRINTER = Deno.readTextFileSync(new URL("printer.rs", import.meta.url));
/** rustc's borrow checker is slow on long functions. */
const SHOWN_PER_FUNCTION = 50;

export function driverConstants(driver: string): string[] {
  return [...driver.matchAll(/^pub (const|static) (\w+):/gm)]
    .map(([, kind, name]) => `${kind === "static" ? "&" : ""}${name}`);
}

function printerSource(expressions: readonly string[]): string {
  const lines = [PRINTER, `use ${DRIVER_NAME}::*;`, "fn main() {", "(|| {"];
  expressions.forEach((expression, index) => {
    lines.push(`show!(${index}, ${expression});`);
    if ((index + 1) % SHOWN_PER_FUNCTION === 0) lines.push("})(); (|| {");
  });
  return [...lines, "})();", "print_memory();", "}"].join("\n");
}

function linesInPrinter(span: ErrorSpan | undefined): number[] {
  if (!span) return [];
  return [...span.file_name === "src/main.rs" ? [span.line_start] : [], ...linesInPrinter(span.expansion?.span)];
}

/** A package in which the real toolchain works. All share one target folder. */
class OraclePackage {
  readonly #target: string;

  constructor(readonly folder: string, readonly cache: string) {
    this.#target = join(cache, "target");
  }

  listConstants(crate: Dependency): string[] {
    // rustdoc's JSON is unstable. Only rustdoc is told to allow it, lest build scripts turn on nightly features.
    const rustdoc = join(this.folder, "rustdoc.sh");
    const flags = "-Zunstable-options --output-format=json --document-hidden-items --cap-lints=allow";
    Deno.writeTextFileSync(rustdoc, `#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec rustdoc "$@" ${flags}\n`, { mode: 0o755 });
    outputOf(this.#cargo(["rustdoc", "--lib", "-p", packageSpec(crate)], { RUSTDOC: rustdoc }));
    const json = join(this.#target, "doc", `${crate.name.replaceAll("-", "_")}.json`);
    return publicConstants(JSON.parse(Deno.readTextFileSync(json)));
  }

  /** Leaves out the expressions that rustc rejects. */
  print(expressions: readonly string[]): Printed {
    const source = printerSource(expressions);
    Deno.writeTextFileSync(join(this.folder, "src/main.rs"), source);
    const built = this.#cargo(["build", "--message-format=json"]);
    if (built.success) {
      return { expressions, output: outputOf(run(join(this.#target, "debug", DRIVER_NAME), [], this.folder)) };
    }
    const errors: { spans: ErrorSpan[]; rendered: string }[] = built.stdout.split("\n").filter(Boolean)
      .map((line) => JSON.parse(line).message).filter((message) => message?.level === "error");
    const lines = source.split("\n");
    const rejected = new Set(
      errors.flatMap(({ spans }) => spans.flatMap(linesInPrinter))
        .flatMap((line) => /^show!\((\d+)/.exec(lines[line - 1]!)?.[1] ?? []).map(Number),
    );
    if (rejected.size === 0) throw new Error(errors.map(({ rendered }) => rendered).join("") || built.stderr);
    return this.print(expressions.filter((_, index) => !rejected.has(index)));
  }

  #cargo(args: string[], env: Record<string, string> = {}): ReturnType<typeof run> {
    return run("cargo", args, this.folder, { ...env, CARGO_TARGET_DIR: this.#target, RUSTFLAGS: "--cap-lints=allow" });
  }
}

function askRustc(crate: CorpusCrate, driver: string, folder: string, cache: string): Printed {
  writePackage(folder, crate, driver);
  if (crate.isOpened) {
    copyOpened(sourceFolder(folder, crate), join(folder, "opened"));
    writePackage(folder, crate, driver, "opened");
  }
  const oracle = new OraclePackage(folder, cache);
  const listed = dependenciesOf(crate).flatMap((dependency) => oracle.listConstants(dependency));
  return oracle.print([...listed, ...driverConstants(driver)]);
}

function parse({ expressions, output }: Printed): Oracle {
  const rows: [kind: string, number, string, string | null][] = output.trim().split("\n").map((row) => JSON.parse(row));
  return {
    values: rows.filter(([kind]) => kind === "value").map(([, index, bytes, debug]) => ({
      expression: expressions[index]!,
      bytes: Buffer.from(bytes, "hex"),
      debug: debug === null ? null : Buffer.from(debug, "hex").toString(),
    })),
    memory: rows.filter(([kind]) => kind === "memory")
      .map(([, address, bytes]) => ({ address, bytes: Buffer.from(bytes, "hex") })),
  };
}

/** rustc's answers, which are kept under `cache` until the crate, the driver or the printer changes. */
export function oracleFor(crate: CorpusCrate, driver: string, cache: string): Oracle {
  const folder = join(cache, packageSpec(crate), "rustc");
  const key = createHash("sha256").update(JSON.stringify([crate, driver, PRINTER])).digest("hex");
  const saved = join(folder, `${key}.json`);
  if (!existsSync(saved)) Deno.writeTextFileSync(saved, JSON.stringify(askRustc(crate, driver, folder, cache)));
  return parse(JSON.parse(Deno.readTextFileSync(saved)));
}
