// A value with private fields, made from its bytes.
import type { ValueView } from "../../eval/mod.ts";
import { attempt, Failure } from "../../diagnostics/mod.ts";
import { typedBody } from "../../rust/infer/mod.ts";
import type { FnDef } from "../../rust/mod.ts";
import { type AdtTy, type Expr, fnSigOf, reprOf } from "../../rust/types/mod.ts";
import { type ByteUse, hasFixedLayout } from "./fixed_layout.ts";
import { block, delimited } from "./formatting.ts";
import { constFunctionsOf } from "./methods.ts";
import { identifier, type Names } from "./names.ts";
import { typeText } from "./types.ts";

function byteArray(bytes: Uint8Array): string {
  return delimited("[", Array.from(bytes, (byte) => `0x${byte.toString(16).padStart(2, "0")}`), "]", true);
}

/** Null if nothing makes sure of the layout. */
export function transmuted(names: Names, view: ValueView, use: ByteUse): string | null {
  const bytes = hasFixedLayout(view.layout) ? view.plainBytes() : null;
  if (!bytes) return checkedTransmute(names, view, use);
  use.add(view.layout);
  return `unsafe { ${names.inCore("mem::transmute")}::<[u8; ${bytes.length}], _>(${byteArray(bytes)}) }`;
}

/** The index of the field that a method does nothing but return, by value or by reference; else -1. */
function returnedField(getter: FnDef): number {
  const bare = (expr: Expr): Expr => {
    if (expr.kind === "block" && expr.statements.length === 0 && expr.tail) return bare(expr.tail);
    return expr.kind === "borrow" && !expr.isRaw || expr.kind === "deref" ? bare(expr.operand) : expr;
  };
  const body = attempt(() => typedBody(getter));
  const result = body instanceof Failure ? null : bare(body.value);
  return result?.kind === "field" && bare(result.base).kind === "local" ? result.index : -1;
}

/** A reference to field `index` of the variable `value`. */
function fieldAccess(names: Names, { def }: AdtTy, index: number): string | null {
  const field = def.variants[0]!.item.fields[index]!;
  if (names.canAccess(field.visibility, def)) return `&value.${field.name ? identifier(field.name.name) : index}`;
  const getter = constFunctionsOf(def, names, false).find((method) => {
    const self = method.item.hasSelf && method.item.params.length === 1 ? fnSigOf(method).inputs[0]! : null;
    return self?.kind === "ref" && !self.data && returnedField(method) === index;
  });
  if (!getter) return null;
  return `${fnSigOf(getter).output.kind === "ref" ? "" : "&"}value.${identifier(getter.name)}()`;
}

/**
 * For a struct whose fields Rust may put in any order. rustc itself then reads every field back through its getter,
 * so another order is an error at compile time and never a wrong value.
 */
function checkedTransmute(names: Names, view: ValueView, use: ByteUse): string | null {
  const ty = view.ty as AdtTy;
  if (ty.def.item.kind !== "struct" || reprOf(ty.def).pack !== null || view.metadata !== null) return null;
  const bytes = new Uint8Array(view.size);
  const checks: string[] = [];
  for (const [index, field] of view.fields().entries()) {
    if (field.size === 0) continue;
    const data = hasFixedLayout(field.layout) ? field.plainBytes() : null;
    const access = data && fieldAccess(names, ty, index);
    if (!access) return null;
    bytes.set(data, field.offset - view.offset);
    checks.push(`assert!(holds(${access}, ${field.offset - view.offset}), "the layout has changed: bake this again");`);
  }
  use.add(view.layout);
  use.keys.add("target_pointer_width");
  const lines = [
    `const IMAGE: [u8; ${bytes.length}] = ${byteArray(bytes)};`,
    "const fn holds<T>(field: &T, offset: usize) -> bool {",
    "    let start: *const T = field;",
    `    let (bytes, size, mut at) = (start.cast::<u8>(), ${names.inCore("mem::size_of")}::<T>(), 0);`,
    "    while at < size && unsafe { *bytes.add(at) } == IMAGE[offset + at] {",
    "        at += 1;",
    "    }",
    "    at == size",
    "}",
    "// Rust does not promise the order of these fields, so each is read back.",
    `let value: ${typeText(names, ty)} = unsafe { ${names.inCore("mem::transmute")}(IMAGE) };`,
    ...checks,
    "value",
  ];
  return block(...lines);
}
