// Finds the files that are stable Rust programs by themselves.
import { join } from "@std/path";
import type { RustOptions } from "../../src/mod.ts";

export interface Program {
  readonly path: string;
  readonly edition: NonNullable<RustOptions["edition"]>;
  readonly crateType: "bin" | "lib";
}

/** Parts of other tests, and inputs that were collected because they break a compiler. */
const LEFT_OUT_NAME = /^auxiliary$|crash|fuzz/;
/** Nightly features, and the directives by which a test of rustc asks for other crates. */
const LEFT_OUT_TEXT = /#!\s*\[\s*(cfg_attr\s*\([^\]]*)?feature\s*\(|^\/\/@.*\b(aux-\w+|proc-macro):/m;

/** A file may choose its own edition with `//@ edition: YEAR`. */
export function programsUnder(path: string, defaultEdition: number): Program[] {
  if (Deno.statSync(path).isDirectory) {
    return [...Deno.readDirSync(path)]
      .filter(({ name, isDirectory }) => !LEFT_OUT_NAME.test(name) && (isDirectory || name.endsWith(".rs")))
      .map(({ name }) => join(path, name)).sort().flatMap((inner) => programsUnder(inner, defaultEdition));
  }
  const text = Deno.readTextFileSync(path);
  if (LEFT_OUT_TEXT.test(text)) return [];
  const edition = Number(/^\/\/@.*edition[:= ] *(\d{4})/m.exec(text)?.[1] ?? defaultEdition) as Program["edition"];
  return [{ path, edition, crateType: /^\s*(pub )?fn main\s*\(/m.test(text) ? "bin" : "lib" }];
}
