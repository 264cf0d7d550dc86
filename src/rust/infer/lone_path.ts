// Types one path without the body around it, which in an editor is often half written.
import type { BodyOwner, ConstDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { flagsOf, HAS_ERROR, HAS_INFER, resolve, type Ty } from "../types/mod.ts";
import { BodyContext } from "./context.ts";
import { checkExpr } from "./expressions.ts";
import { checkPath } from "./paths.ts";

/** Null if the path names no constant, and `open` if only the rest of the body can tell its generic arguments. */
export function constantNamedBy(
  owner: BodyOwner,
  path: ast.Path,
): { def: ConstDef; args: readonly Ty[] } | "open" | null {
  const cx = new BodyContext(owner, checkExpr);
  const named = checkPath(cx, path);
  if (named.kind !== "namedConst") return null;
  cx.goals.run();
  const args = named.args.map(resolve);
  if (cx.errors.length > 0 || flagsOf(args) & HAS_ERROR) return null;
  return flagsOf(args) & HAS_INFER ? "open" : { def: named.def, args };
}
