// `asm!`, `naked_asm!` and `global_asm!`. kiln assembles nothing, so each becomes ordinary code that reads, writes,
// requires and mentions what its operands do. The functions that it calls are in the library's `arch/inline.rs`.
import {
  type Group,
  makeGroup,
  outerAttributes,
  type Parser,
  syntaxError,
  type TokenTree,
  type Trees,
} from "../syntax/mod.ts";
import type { BuiltinCall } from "./builtin_call.ts";
import { configure } from "./cfg.ts";
import { takeExpression } from "./fragments.ts";

/** Statements, in the order in which they take effect. */
interface Effects {
  readonly inputs: TokenTree[];
  readonly outputs: TokenTree[];
  readonly labels: Group[];
  readonly options: string[];
}

const REGISTER_OPERANDS = ["in", "out", "lateout", "inout", "inlateout"];

function noEffects(): Effects {
  return { inputs: [], outputs: [], labels: [], options: [] };
}

/** Null for `_`. */
function takeOutput(p: Parser): Group | null {
  const place = p.is("_") ? p.next() : takeExpression(p);
  return place.kind === "group" ? place : null;
}

function readRegisterOperand({ name, quote, call }: BuiltinCall, p: Parser, { inputs, outputs }: Effects): void {
  if (name !== "asm") throw syntaxError(call.span, `\`${name}!\` takes only \`const\` and \`sym\` operands`);
  const direction = p.next().text;
  p.expectGroup("(");
  if (direction.startsWith("in")) {
    const value = takeExpression(p);
    // Without `=>` it is one place, which is evaluated once.
    const isUpdate = direction !== "in" && !p.eat("=>");
    if (isUpdate) return void inputs.push(...quote`$crate::arch::inline::update(&raw mut ${value});`);
    inputs.push(...quote`$crate::arch::inline::assembly_input(${value});`);
    if (direction === "in") return;
  }
  const place = takeOutput(p);
  if (place) outputs.push(...quote`${place} = $crate::arch::inline::output();`);
}

function readArgument(builtin: BuiltinCall, p: Parser, effects: Effects): void {
  const { quote } = builtin;
  if (p.peekText() === "=") {
    p.word();
    p.next();
  }
  const keyword = p.token.kind === "ident" ? p.text : "";
  if (REGISTER_OPERANDS.includes(keyword)) readRegisterOperand(builtin, p, effects);
  else if (p.eat("const")) {
    const value = takeExpression(p);
    effects.inputs.push(...quote`$crate::arch::inline::assembly_input(const ${makeGroup("{", [value], value)});`);
  } else if (p.eat("sym")) effects.inputs.push(...quote`$crate::arch::inline::assembly_symbol(${takeExpression(p)});`);
  else if (p.eat("label")) effects.labels.push(takeExpression(p));
  else if (p.eat("options")) effects.options.push(...p.expectGroup("(").trees.map(({ text }) => text));
  else if (p.eat("clobber_abi")) p.expectGroup("(");
  else takeExpression(p);
}

function readEffects(builtin: BuiltinCall): Effects {
  const p = builtin.parser();
  if (p.atEnd()) throw syntaxError(builtin.call.span, `\`${builtin.name}!\` needs a template`);
  const effects = noEffects();
  p.elements(() => {
    const isActive = configure(outerAttributes(p), builtin.host.cfg) !== null;
    readArgument(builtin, p, isActive ? effects : noEffects());
  }, []);
  return effects;
}

export function expandAsm(builtin: BuiltinCall): Trees {
  const { quote } = builtin;
  const { inputs, outputs, labels, options } = readEffects(builtin);
  const jumps = labels.flatMap((label) => quote`if $crate::arch::inline::output() { ${label} } else`);
  const end = options.includes("noreturn") ? quote`$crate::arch::inline::leave()` : [];
  return quote`{ ${inputs} $crate::arch::inline::assembly(); ${outputs} ${jumps} { ${end} } }`;
}

export function expandNakedAsm(builtin: BuiltinCall): Trees {
  return builtin.quote`{ ${readEffects(builtin).inputs} $crate::arch::inline::leave() }`;
}

/** A function without generic parameters is a root of the check, as the assembly itself is in rustc. */
export function expandGlobalAsm(builtin: BuiltinCall): Trees {
  const { inputs } = readEffects(builtin);
  return inputs.length === 0 ? [] : builtin.quote`const _: () = { pub fn __global_asm() { ${inputs} } };`;
}
