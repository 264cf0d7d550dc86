// Constants that a job defines in order to ask what some code would mean at a place. Nothing else can name them.
import { Failure } from "../../diagnostics/mod.ts";
import type { ConstDef, Def, ItemDef, StaticDef } from "../defs.ts";
import { type ast, lex, parseItems } from "../syntax/mod.ts";
import { NO_FOLDER } from "./files.ts";
import { createDef, stateOf } from "./items.ts";
import { Module } from "./modules.ts";

/** `text` is one `const` or `static`, read as if from the file `path` into the module or block that holds `place`. */
export function defineProbe(place: Def, path: string, text: string): ConstDef | StaticDef {
  let module = place;
  while (!(module instanceof Module)) module = module.parent!;
  const { session, edition } = module.crate;
  const file = lex(session.sources.add(path, text), edition);
  const item = parseItems(file.trees, file).items[0]!;
  if (item.kind === "broken") throw new Failure(item.diagnostic);
  const macros = place === module ? module.finalMacros : stateOf(place as ItemDef).macros;
  return createDef(item as ast.ConstItem, module, { rib: module.rib, macros, depth: 0, folder: NO_FOLDER });
}
