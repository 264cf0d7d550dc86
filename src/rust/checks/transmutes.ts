// Checks that `transmute` is used only between types of one size (E0512; E0591 for a function item taken for a pointer).
import { counted, type Diagnostic, error, Failure, type Span, unsupported, warning } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import { type BodyOwner, libraryName } from "../defs.ts";
import { checkRepresentable, layoutOf, standInWithin, unsizedTail } from "../layout/mod.ts";
import { displayTy, fieldTypes, HAS_PARAM, isSized, monomorphize, NO_ARGS, type Ty } from "../types/mod.ts";
import { applyLintLevel } from "./lints/levels.ts";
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
    if (from.kind === "ptr" && to.kind === "int") errors.push(...addressLints(owner, span));
    const isGeneric = sizes.includes("generic") || (sizes.includes("unknown") && differInWidth(from, to, sizes, owner));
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

/** The lint `ptr_to_integer_transmute_in_consts`, for code that may go unevaluated. */
function addressLints(owner: BodyOwner, span: Span): Diagnostic[] {
  const isLinted = owner.kind === "fn" ? owner.item.isConst : owner.kind === "const" && owner.parent?.kind !== "module";
  const message = "at compile time a pointer has no address, so it cannot be read as an integer";
  const lint = isLinted && applyLintLevel(warning("ptr_to_integer_transmute_in_consts", span, message), owner);
  return lint ? [lint] : [];
}

/** The parameter that decides whether this pointer is wide; null if there is none, or `ty` is not plainly a pointer. */
function openTail(ty: Ty, env: BodyOwner): Ty | null {
  const wrapper = ty.kind === "adt" ? libraryName(ty.def) : null;
  if (wrapper === "Option") return openTail(ty.args[0]!, env);
  if (ty.kind === "adt" && !wrapper && ty.def.item.kind === "struct") {
    const [only, other] = fieldTypes(ty.def.variants[0]!, ty.args, env);
    return only && !other ? openTail(only, env) : null;
  }
  if (ty.kind !== "ref" && ty.kind !== "ptr" && wrapper !== "Box" && wrapper !== "NonNull") return null;
  const tail = unsizedTail(ty.args[0]!);
  return tail.kind === "param" && !isSized(ty.args[0]!, env) ? tail : null;
}

function differInWidth(from: Ty, to: Ty, sizes: readonly Size[], env: BodyOwner): boolean {
  const tails = [openTail(from, env), openTail(to, env)];
  return tails[0] !== tails[1] && tails.every((tail, side) => tail !== null || typeof sizes[side] === "bigint");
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
