// The macros that the library declares with `#[builtin]`.
import { Failure, outermostCallSite, type SourceFile, unsupported } from "../../diagnostics/mod.ts";
import {
  type Expr,
  type Group,
  lex,
  type MacroCall,
  makeGroup,
  makeToken,
  OFFSET_OF,
  syntaxError,
  type TokenTree,
  type Trees,
  tupleIndices,
} from "../syntax/mod.ts";
import { expandAsm, expandGlobalAsm, expandNakedAsm } from "./assembly.ts";
import { BuiltinCall, type MacroHost } from "./builtin_call.ts";
import { evaluateCfg } from "./cfg.ts";
import type { ExpansionSite } from "./expansion.ts";
import { readFormat, writeFormat } from "./format_args.ts";
import { takeExpression } from "./fragments.ts";
import { expandAssert, expandPanic, expandUnreachable } from "./panic_macros.ts";
import { MAX_TEXT_LENGTH, printTokens, textFailure } from "./print_tokens.ts";

const BUILTINS: Readonly<Record<string, (builtin: BuiltinCall) => Trees>> = {
  asm: expandAsm,
  assert: expandAssert,
  cfg: (builtin) => {
    const holds = evaluateCfg(builtin.call.args.trees, builtin.call.span, builtin.host.cfg);
    return [makeToken("ident", `${holds}`, builtin.at)];
  },
  cfg_select: expandCfgSelect,
  column: (builtin) => expandPosition(builtin, "column"),
  compile_error: (builtin) => {
    throw syntaxError(builtin.call.span, builtin.soleText());
  },
  concat: expandConcat,
  const_format_args: expandFormatArgs,
  env: expandEnv,
  file: (builtin) => {
    builtin.expressions(0, 0);
    return [builtin.literal(builtin.host.macroPath(callingFile(builtin).path))];
  },
  format_args: expandFormatArgs,
  format_args_nl: (builtin) => {
    const format = readFormat(builtin, builtin.parser());
    const pieces = format.pieces.with(-1, `${format.pieces.at(-1)}\n`);
    return writeFormat(builtin, { ...format, text: `${format.text}\n`, pieces });
  },
  global_asm: expandGlobalAsm,
  include: (builtin) => {
    const { host, call } = builtin;
    return lex(host.readSource(builtin.soleText(), callingFile(builtin), call.span), host.edition).trees;
  },
  include_bytes: (builtin) => [builtin.literal(readIncluded(builtin))],
  include_str: expandIncludeStr,
  line: (builtin) => expandPosition(builtin, "line"),
  module_path: (builtin) => {
    builtin.expressions(0, 0);
    return [builtin.literal(builtin.host.modulePath())];
  },
  naked_asm: expandNakedAsm,
  offset_of: expandOffsetOf,
  option_env: (builtin) => {
    const value = builtin.host.env(builtin.soleText());
    if (value !== undefined) return builtin.quote`$crate::option::Option::Some(${builtin.literal(value)})`;
    return builtin.quote`$crate::option::Option::None::<&'static $crate::primitive::str>`;
  },
  panic: expandPanic,
  signatures: expandSignatures,
  stringify: (builtin) => [builtin.literal(printTokens(builtin.call.args.trees))],
  unreachable: expandUnreachable,
};

/** The group that is returned holds the output. Throws a `Failure`. */
export function expandBuiltin(name: string, call: MacroCall, site: ExpansionSite, host: MacroHost): Group {
  if (!Object.hasOwn(BUILTINS, name)) throw new Failure(unsupported(call.span, `the macro \`${name}!\``));
  const builtin = new BuiltinCall(name, call, site, host);
  return makeGroup("output", BUILTINS[name]!(builtin), builtin.at);
}

/** The library's table of processor intrinsics, in which functions with the same signature share a row. */
function expandSignatures(builtin: BuiltinCall): Trees {
  const body = builtin.quote`{ $crate::intrinsics::runtime_only() }`;
  const output: TokenTree[] = [];
  for (const p = builtin.parser(); !p.atEnd();) {
    const [before, after] = [p.expectGroup("[").trees, p.expectGroup("[").trees];
    while (!p.eat(";")) output.push(...before, p.next(), ...after, ...body);
  }
  return output;
}

function expandFormatArgs(builtin: BuiltinCall): Trees {
  return writeFormat(builtin, readFormat(builtin, builtin.parser()));
}

function callingFile({ call, host }: BuiltinCall): SourceFile {
  return host.sources.fileAt(outermostCallSite(call.span).lo)!;
}

function expandPosition(builtin: BuiltinCall, part: "line" | "column"): Trees {
  builtin.expressions(0, 0);
  const position = callingFile(builtin).lineColumn(outermostCallSite(builtin.call.span).lo);
  return [makeToken("int", `${position[part]}u32`, builtin.at)];
}

function readIncluded(builtin: BuiltinCall): Uint8Array {
  return builtin.host.readBytes(builtin.soleText(), callingFile(builtin), builtin.call.span);
}

function expandIncludeStr(builtin: BuiltinCall): Trees {
  const bytes = readIncluded(builtin);
  try {
    return [builtin.literal(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes))];
  } catch {
    throw syntaxError(builtin.call.span, "the included file is not UTF-8; `include_bytes!` can take it");
  }
}

function expandEnv(builtin: BuiltinCall): Trees {
  const [name, complaint] = builtin.expressions(1, 2).map((argument) => builtin.text(argument));
  const value = builtin.host.env(name!);
  if (value !== undefined) return [builtin.literal(value)];
  throw syntaxError(builtin.call.span, complaint ?? `the environment variable \`${name}\` is not set`);
}

function expandConcat(builtin: BuiltinCall): Trees {
  let text = "";
  for (const argument of builtin.expressions(0, Infinity)) {
    text += concatenatedText(builtin.expanded(argument));
    if (text.length > MAX_TEXT_LENGTH) throw textFailure(builtin.call.span);
  }
  return [builtin.literal(text)];
}

function concatenatedText(expr: Expr): string {
  const isNegated = expr.kind === "unary" && expr.operator === "-";
  const operand = isNegated ? expr.operand : expr;
  const literal = operand.kind === "literal" ? operand.literal : null;
  const sign = isNegated ? "-" : "";
  if (literal?.kind === "int") return sign + literal.value;
  if (literal?.kind === "float") return sign + literal.digits;
  if (!isNegated && literal?.kind === "char") return String.fromCodePoint(literal.value);
  if (!isNegated && (literal?.kind === "str" || literal?.kind === "bool")) return `${literal.value}`;
  throw syntaxError(expr.span, "`concat!` takes only string, character, number and `bool` literals");
}

function expandCfgSelect(builtin: BuiltinCall): Trees {
  const p = builtin.parser();
  let chosen: Trees | undefined;
  while (!p.atEnd()) {
    const condition: TokenTree[] = [];
    while (!p.is("=>") && !p.atEnd()) condition.push(p.next());
    const arrow = p.expect("=>");
    const holds = (condition.length === 1 && condition[0]!.text === "_") ||
      evaluateCfg(condition, arrow, builtin.host.cfg);
    const body = p.is("{") ? p.expectGroup("{") : takeExpression(p);
    p.eat(",");
    if (holds) chosen ??= body.trees;
  }
  if (!chosen) throw syntaxError(builtin.call.span, "no condition of this `cfg_select!` is true");
  return chosen;
}

function expandOffsetOf(builtin: BuiltinCall): Trees {
  const p = builtin.parser();
  p.type();
  const type = makeGroup("ty", p.trees.slice(0, p.index), builtin.at);
  p.expect(",");
  const fields = fieldsIn(p.trees.slice(p.index, p.trees.at(-1)!.text === "," ? -1 : undefined));
  if (fields.length === 0) throw p.expected("the name of a field");
  return [makeGroup(OFFSET_OF, [type, ...fields], builtin.at)];
}

function fieldsIn(trees: Trees): TokenTree[] {
  return trees.flatMap((tree) => {
    if (tree.text === ".") return [];
    if (tree.kind === "ident" || tree.kind === "rawIdent") return tree;
    if (tree.kind === "group" && tree.text.length > 1) return fieldsIn(tree.trees);
    if (tree.kind !== "int" && tree.kind !== "float") throw syntaxError(tree, "expected the name of a field");
    return tupleIndices(tree).map(({ name, span }) => makeToken("int", name, span));
  });
}
