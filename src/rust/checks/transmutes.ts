// Checks that `transmute` is used only between types of one size (E0512; E0591 for a function item taken for a pointer).
import { counted, type Diagnostic, error, Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import { type BodyOwner, libraryName } from "../defs.ts";
import { checkRepresentable, layoutOf, standInWithin } from "../layout/mod.ts";
import { displayTy, fieldTypes, HAS_PARAM, monomorphize, NO_ARGS, type Ty } from "../types/mod.ts";
import { walkBody } from "./walk_body.ts";

/** `unknown` hangs only on whether pointers are wide, in a way that may be the same on both sides. */
type Size = bigint | "generic" | "unknown";

export function transmuteErrors(owner: BodyOwner): Diagnostic[] {
  const errors: Diagnostic[] = [];
  walkBody(owner, ({ kind, ty, span }) => {
    if (kind !== "fnItem" || ty.kind !== "fnItem" || libraryName(ty.def) !== "transmute") return;
    const [from, to] = ty.args as [Ty, Ty];
    if (from === to) return;
    const sizes = [sizeOf(from, owner, span), sizeOf(to, owner, span)] as const;
    const isGeneric = sizes.includes("generic");
    if (!isGeneric && (sizes[0] === sizes[1] || sizes.includes("unknown"))) return;
    const message = `\`transmute\` needs types ${isGeneric ? "whose sizes are known to be equal" : "of the same size"}`;
    errors.push(
      error(
        from.kind === "fnItem" && sizes[1] === BigInt(from.types.session.target.pointerSize) ? "E0591" : "E0512",
        span,
        message,
        {
          notes: [
            { level: "note", message: `from ${describe(from, sizes[0])}` },
            { level: "note", message: `to ${describe(to, sizes[1])}` },
          ],
        },
      ),
    );
  });
  return errors;
}

function describe(ty: Ty, size: Size): string {
  const extent = typeof size === "bigint" ? counted(size, "byte") : "its size depends on a parameter";
  return `\`${displayTy(ty)}\` (${extent})`;
}

function sizeOf(ty: Ty, env: BodyOwner, span: Span): Size {
  try {
    const layout = layoutOf(monomorphize(ty, NO_ARGS));
    const standIn = standInWithin(layout);
    if (standIn) throw new Failure(unsupported(span, `the size of ${standIn}`));
    return layout.exactSize;
  } catch (thrown) {
    if (thrown instanceof TooGeneric) return storesParameter(ty, env) ? "generic" : "unknown";
    throw thrown;
  }
}

function storesParameter(ty: Ty, env: BodyOwner): boolean {
  if (!(ty.flags & HAS_PARAM)) return false;
  switch (ty.kind) {
    case "param":
    case "projection":
      return true;
    case "array":
    case "tuple":
      return ty.args[1]?.data !== 0n && ty.args.some((part) => storesParameter(part, env));
    case "adt":
      checkRepresentable(ty.def);
      return ty.def.variants.some((variant) =>
        fieldTypes(variant, ty.args, env).some((field) => storesParameter(field, env))
      );
    default:
      return false;
  }
}
