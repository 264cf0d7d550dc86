import type { FnDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { ast } from "../syntax/mod.ts";
import { libraryTrait } from "./library_items.ts";

const futures = sessionCache<FnDef, ast.Type>();

/** The return type as written; for an `async fn`, the `impl Future<Output = …>` that it stands for. */
export function returnTypeOf(def: FnDef): ast.Type | null {
  const { isAsync, output, name } = def.item;
  if (!isAsync) return output;
  let future = futures(def.crate.session).get(def);
  if (!future) {
    const span = output?.span ?? name.span;
    const type = output ?? { kind: "tuple", span, elements: [] };
    const constraints = [{ name: { name: "Output", span, args: null }, type, bounds: [] }];
    const segments = [{ name: "Future", span, args: { args: [], lifetimes: [], constraints, span } }];
    const resolution = { target: libraryTrait(def.crate.session, "future::Future"), length: 1 };
    const path = { qualifier: null, isGlobal: false, segments, span, resolution, scope: null };
    futures(def.crate.session).set(
      def,
      future = { kind: "impl", span, bounds: [{ kind: "trait", path, isMaybe: false, span }] },
    );
  }
  return future;
}
