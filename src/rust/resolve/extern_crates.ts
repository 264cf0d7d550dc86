// The crates that a crate can name.
import { error, NO_SPAN } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { type CrateState, ensureLoaded } from "./crate_state.ts";
import { type Binding, broken, type Module, TYPES } from "./modules.ts";

const LIBRARY_NAMES = ["core", "alloc", "std"];
/** Each is a private module of the library. */
const COMPILER_CRATES = ["proc_macro", "test"];

/** A name in the extern prelude. */
export function externCrate(crate: CrateState, name: string): Binding | null {
  const known = crate.externPrelude.get(name);
  if (known) return known;
  const isLinked = crate.input.externs.has(name) || name === "core" || name === "std" && !crate.isNoStd ||
    name === "alloc" && crate.isLibrary || name === "proc_macro" && crate.input.crateType === "proc-macro";
  if (!isLinked) return null;
  const binding = { target: crateNamed(crate, { name, span: NO_SPAN }), reach: null, span: NO_SPAN };
  crate.externPrelude.set(name, binding);
  return binding;
}

/** What `extern crate` finds. */
export function crateNamed(crate: CrateState, { name, span }: ast.Ident): Module | ast.Broken {
  if (name === "self") return crate.root;
  const input = crate.input.externs.get(name);
  if (input) {
    const dependency = crate.context.dependency(input);
    crate.named.add(dependency);
    return dependency.root;
  }
  if (LIBRARY_NAMES.includes(name)) return crate.context.library.root;
  if (COMPILER_CRATES.includes(name)) {
    const { root } = crate.context.library;
    ensureLoaded(root);
    return root.names[TYPES].get(`__${name}`)!.target as Module;
  }
  const help = `give its source with \`--extern ${name}=FILE.rs\`, or run kiln on the Cargo package`;
  return broken(error("E0463", span, `there is no crate \`${name}\``, { notes: [{ level: "help", message: help }] }));
}
