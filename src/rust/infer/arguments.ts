// Checking what is passed to a function or put in a struct's fields.
import { counted, type Span } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { type Expr, flagsOf, type FnSig, HAS_INFER, isUnknown, resolve, type Ty } from "../types/mod.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import type { BodyContext } from "./context.ts";
import { type Expectation, firmType, hasType, valueOf } from "./expectation.ts";

/** What `inputs` would be if `output` were the expected type. Binds nothing, since the result may yet be coerced. */
export function expectedInputs(cx: BodyContext, inputs: readonly Ty[], output: Ty, expected: Expectation | null): Ty[] {
  const wanted = flagsOf(inputs) & HAS_INFER ? firmType(expected) : null;
  if (!wanted) return [];
  return cx.table.probe(() => cx.table.unify(output, wanted) ? inputs.map(resolve) : []);
}

/** Checks `arg` for a parameter or field of type `formal`, which the result's expected type suggests is `hinted`. */
export function checkArgument(cx: BodyContext, arg: ast.Expr, formal: Ty, hinted: Ty | undefined): Expr {
  // A bare variable says less than `formal`, which carries the parameter's bounds.
  const suggested = hinted && !isUnknown(hinted) ? hinted : null;
  const expected = suggested ? valueOf(suggested) : hasType(formal);
  const value = cx.check(arg, expected);
  const fits = suggested && expected.kind === "type" && cx.table.probe(() => cx.table.unify(suggested, formal));
  return coerce(cx, (fits && tryCoerce(cx, value, suggested)) || value, formal);
}

function isClosure(arg: ast.Expr): boolean {
  return arg.kind === "paren" ? isClosure(arg.inner) : arg.kind === "closure";
}

export function checkArguments(
  cx: BodyContext,
  args: readonly ast.Expr[],
  { inputs, output, header }: FnSig,
  expected: Expectation | null,
  countError: { readonly code: string; readonly span: Span },
): Expr[] {
  if (header.isVariadic ? args.length < inputs.length : args.length !== inputs.length) {
    const code = header.isVariadic ? "E0060" : countError.code;
    cx.report(code, countError.span, `this takes ${counted(inputs.length, "argument")}, not ${args.length}`);
    return args.map((arg) => cx.check(arg));
  }
  const suggested = expectedInputs(cx, inputs, output, expected);
  const checked: Expr[] = new Array(args.length);
  // Closures go last, so that the other arguments can settle the types of their parameters.
  for (const closures of [false, true]) {
    for (const [index, arg] of args.entries()) {
      if (isClosure(arg) !== closures) continue;
      const formal = inputs[index];
      checked[index] = formal ? checkArgument(cx, arg, cx.settle(formal), suggested[index]) : cx.check(arg);
    }
  }
  return checked;
}
