// The calls that might rebuild a value with private fields: each public const function that returns its type, with
// each way to fill the parameters from the value's parts. Nothing here is known to be right until it has been run.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import { libraryTypeName, type ValueView } from "../../eval/mod.ts";
import { typedBody } from "../../rust/infer/mod.ts";
import type { FnDef } from "../../rust/mod.ts";
import { defineProbe } from "../../rust/resolve/mod.ts";
import { type AdtTy, fnSigOf, monomorphize, type Ty } from "../../rust/types/mod.ts";
import { hasFixedLayout } from "./fixed_layout.ts";
import { delimited } from "./formatting.ts";
import { okValue, type Writer } from "./library_values.ts";
import { constFunctionsOf } from "./methods.ts";
import { identifier, type Names } from "./names.ts";
import { Refusal } from "./refusal.ts";
import { typeText } from "./types.ts";

const DEEPEST_PART = 4;
const MOST_CALLS_OF_ONE = 120;

/** Writes a call, or an argument of one, for any value of one type and variant. Throws a `Refusal`. */
export type Recipe = (writer: Writer, view: ValueView) => string;

interface Part {
  readonly name: string;
  readonly ty: Ty;
  of(whole: ValueView): ValueView;
}

interface Argument {
  /** No call takes a part twice. */
  readonly part: Part | null;
  readonly write: Recipe;
}

function partsOf(view: ValueView, reach: Part["of"], depth: number): Part[] {
  const declared = view.variant()?.item.fields;
  return view.fields().flatMap((field, index) => {
    const of = (whole: ValueView): ValueView => reach(whole).fields()[index]!;
    const { ty } = field;
    const isRecord = ty.kind === "tuple" || (ty.kind === "adt" && ty.def.item.kind === "struct");
    const inner = isRecord && depth < DEEPEST_PART ? partsOf(field, of, depth + 1) : [];
    return [{ name: declared?.[index]?.name?.name ?? "", ty, of }, ...inner];
  });
}

/** As big numbers are usually given: most significant digit first. */
const hexDigits: Recipe = (_writer, view) => {
  const bytes = view.plainBytes()!;
  const { isBigEndian } = view.target;
  return `"${
    Array.from(isBigEndian ? bytes : bytes.toReversed(), (byte) => byte.toString(16).padStart(2, "0")).join("")
  }"`;
};

function argumentFrom(part: Part, param: Ty): Recipe | null {
  if (part.ty === param) return (writer, view) => writer.write(part.of(view));
  if (param.kind === "ref" && !param.data) {
    const [pointee] = param.args;
    const fits = part.ty === pointee ||
      (pointee.kind === "slice" && part.ty.kind === "array" && pointee.args[0] === part.ty.args[0]);
    return fits ? (writer, view) => `&${writer.write(part.of(view))}` : null;
  }
  if (param.kind !== "int" || part.ty.kind !== "int") return null;
  return (writer, view) => {
    const value = part.of(view).scalar()!;
    const { isSigned, bits } = param.data;
    if (BigInt[isSigned ? "asIntN" : "asUintN"](bits, value) !== value) throw new Refusal("it is out of range");
    return writer.write(part.of(view));
  };
}

/** A part with the parameter's name comes first, then those of its very type. */
function argumentsFor(param: Ty, name: string, parts: readonly Part[], view: ValueView): Argument[] {
  const rank = (part: Part): number => part.name === name ? 0 : part.ty === param ? 1 : 2;
  const found: Argument[] = parts.toSorted((a, b) => rank(a) - rank(b)).flatMap((part) => {
    const write = argumentFrom(part, param);
    return write ? [{ part, write }] : [];
  });
  const takesText = param.kind === "ref" && param.args[0].kind === "str";
  return takesText && hasFixedLayout(view.layout) ? [...found, { part: null, write: hexDigits }] : found;
}

function* choices(options: readonly Argument[][], chosen: readonly Argument[] = []): Generator<readonly Argument[]> {
  if (chosen.length === options.length) return yield chosen;
  for (const option of options[chosen.length]!) {
    if (chosen.every(({ part }) => part !== option.part)) yield* choices(options, [...chosen, option]);
  }
}

/** What turns a function's result into the value; null if it is of another type. */
function unwrapper(output: Ty, wanted: Ty): ((call: string) => string) | null {
  if (output === wanted) return (call) => call;
  if (output.args[0] !== wanted) return null;
  const name = libraryTypeName(output);
  return name === "Option" ? (call) => `${call}.unwrap()` : name === "Result" ? okValue : null;
}

function recipesOf(def: FnDef, names: Names, view: ValueView): Recipe[] {
  const type = typeText(names, view.ty);
  const path = `${view.ty.args.length || type.includes("<") ? `<${type}>` : type}::${identifier(def.name)}`;
  const callee = attempt(() => typedBody(defineProbe(names.place, "", `const F: _ = ${path};`)).returnTy);
  if (callee instanceof Failure || callee.def !== def) return [];
  const { inputs, output } = fnSigOf(def);
  const unwrap = unwrapper(monomorphize(output, callee.args), view.ty);
  const parts = partsOf(view, (whole) => whole, 1);
  if (!unwrap || inputs.length > Math.max(parts.length, 1)) return [];
  const options = inputs.map((input, index) => {
    const { pattern } = def.item.params[index]!;
    return argumentsFor(
      monomorphize(input, callee.args),
      pattern.kind === "binding" ? pattern.name.name : "",
      parts,
      view,
    );
  });
  if (options.some(({ length }) => length === 0)) return [];
  return choices(options).take(MOST_CALLS_OF_ONE).map((args): Recipe => (writer, value) =>
    unwrap(delimited(`${path}(`, args.map(({ write }) => write(writer, value)), ")"))
  ).toArray();
}

export function recipesFor(names: Names, view: ValueView): Recipe[] {
  const { def } = view.ty as AdtTy;
  const isWrittenByMacro = def.span.ctx.expansion !== null || def.parent?.name === "";
  return constFunctionsOf(def, names, isWrittenByMacro).filter(({ item }) => !item.hasSelf)
    .flatMap((constructor) => {
      const recipes = attempt(() => recipesOf(constructor, names, view));
      return recipes instanceof Failure ? [] : recipes;
    });
}
