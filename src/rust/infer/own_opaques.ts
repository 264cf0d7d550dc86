// The `impl Trait` types that the function under inference returns.
//
// Each has a variable for what the body returns in its place. A recursive call still gives the `impl Trait` itself,
// known only by its bounds, but where that meets another type, the other is what it hides. So there is a second
// variable for the hidden type, and in the end the two are one, unless the body returned a recursive call's result.
import { error, Failure } from "../../diagnostics/mod.ts";
import type { FnDef } from "../defs.ts";
import {
  declaredBounds,
  findInParts,
  HAS_OPAQUE,
  identityArgs,
  implTraitsIn,
  isUnknown,
  mapArgs,
  mapPredicate,
  type OpaqueDefiner,
  type OpaqueTy,
  opaqueTy,
  resolve,
  returnTypeOf,
  Seen,
  shallow,
  type Ty,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

interface Site {
  readonly opaque: OpaqueTy;
  readonly returned: Ty;
  readonly hidden: Ty;
}

export class OwnOpaques {
  /** Whether the result of a recursive call has been taken for another type. */
  isDefinedByUse = false;
  readonly #sites: readonly Site[];

  constructor(private readonly def: FnDef) {
    const fresh = (): Ty => def.crate.session.types.infer({ sort: "type", value: null });
    this.#sites = implTraitsIn([returnTypeOf(def)]).map((node, index) => (
      { opaque: opaqueTy(def, { index, node }, identityArgs(def)), returned: fresh(), hidden: fresh() }
    ));
  }

  readonly define: OpaqueDefiner = (opaque, other) => {
    const site = this.#siteOf(opaque);
    if (!site || isUnknown(other) || this.#siteOf(other) === site) return null;
    this.isDefinedByUse = true;
    return [[...opaque.args, site.hidden], [...site.opaque.args, other]];
  };

  /** Demands the bounds of what is returned, and gives the type to check the body against. */
  enter(cx: BodyContext, output: Ty): Ty {
    for (const site of this.#sites) this.#requireBounds(cx, site, "returned");
    return this.#replace(output, "returned");
  }

  /** To be called when the whole body has been checked. */
  leave(cx: BodyContext): void {
    for (const site of this.#sites) {
      const { opaque, returned, hidden } = site;
      if (this.#siteOf(cx.settle(returned)) !== site) cx.demand(opaque.data.node.span, hidden, returned);
      else {
        this.isDefinedByUse = true;
        cx.table.unify(returned, opaque);
        this.#requireBounds(cx, site, "hidden");
        cx.fallBackTo(hidden, cx.types.unit);
      }
    }
  }

  /** In the order of the `impl Trait`s in the return type. */
  get hiddenTypes(): Ty[] {
    return this.#sites.map((site) => {
      const hidden = resolve(site.hidden);
      if (!findInParts(hidden, (part) => this.#siteOf(part) === site, HAS_OPAQUE)) return hidden;
      const message = "this `impl Trait` stands for a type that contains itself";
      throw new Failure(error("E0720", site.opaque.data.node.span, message));
    });
  }

  /** Later stages expect a value to have the very type of its place. */
  reveal(ty: Ty): Ty {
    if (!this.isDefinedByUse || !(ty.flags & HAS_OPAQUE) || ty.kind === "projection") return ty;
    const site = this.#siteOf(ty);
    return site?.opaque === ty ? resolve(site.hidden) : mapArgs(ty, (arg) => this.reveal(arg));
  }

  #siteOf(ty: Ty): Site | undefined {
    ty = shallow(ty);
    return ty.kind === "opaque" && ty.def === this.def ? this.#sites[ty.data.index] : undefined;
  }

  #replace(ty: Ty, variable: "returned" | "hidden", seen = new Seen<Ty>()): Ty {
    if (!(ty.flags & HAS_OPAQUE)) return ty;
    return this.#siteOf(ty)?.[variable] ?? seen.get(ty) ??
      seen.set(ty, mapArgs(ty, (arg) => this.#replace(arg, variable, seen)));
  }

  #requireBounds(cx: BodyContext, { opaque }: Site, variable: "returned" | "hidden"): void {
    const { span } = opaque.data.node;
    for (const bound of declaredBounds(opaque)) {
      cx.require(mapPredicate(bound, (ty) => cx.normalize(this.#replace(ty, variable), span)), span);
    }
  }
}
