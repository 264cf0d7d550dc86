// `panic!`, `unreachable!` and `assert!`, whose meaning depends on the edition of their caller.
import type { Edition } from "../../diagnostics/mod.ts";
import { type Group, parseExpression, type Parser, syntaxError, type Trees } from "../syntax/mod.ts";
import type { BuiltinCall } from "./builtin_call.ts";
import { readFormat, writeFormat } from "./format_args.ts";
import { takeExpression } from "./fragments.ts";
import { printExpression } from "./print_expression.ts";

/** The library's macros forward to these, and must not lend them their own edition. */
function callerEdition({ call, host }: BuiltinCall): Edition {
  let span = call.span;
  while (span.ctx.expansion && host.sources.fileAt(span.lo)?.isLibrary) span = span.ctx.expansion.callSite;
  return span.ctx.edition;
}

function panicWithText(builtin: BuiltinCall, text: string): Trees {
  return builtin.quote`$crate::panicking::panic_str(${builtin.literal(text)})`;
}

/** The rest of the arguments if they are one expression; otherwise null, and `p` stays where it is. */
function takeSoleExpression(p: Parser): Group | null {
  const first = p.index;
  const expression = takeExpression(p);
  p.eat(",");
  if (p.atEnd()) return expression;
  p.seek(first);
  return null;
}

function panicWithArguments(builtin: BuiltinCall, p: Parser): Trees {
  const quote = builtin.quote;
  const payload = callerEdition(builtin) < 2021 ? takeSoleExpression(p) : null;
  if (payload) {
    const isText = payload.trees.length === 1 && payload.trees[0]!.kind === "str";
    return isText ? quote`$crate::panicking::panic_str(${payload})` : quote`$crate::panicking::panic_any(${payload})`;
  }
  const isDisplay = p.is('"{}"');
  const format = readFormat(builtin, p);
  if (isDisplay) return quote`$crate::panicking::panic_display(&${format.args[0]!.value})`;
  if (format.uses.length === 0) return panicWithText(builtin, format.pieces[0]!);
  return quote`$crate::panicking::panic_fmt(${writeFormat(builtin, format)})`;
}

export function expandPanic(builtin: BuiltinCall): Trees {
  const p = builtin.parser();
  return p.atEnd() ? panicWithText(builtin, "explicit panic") : panicWithArguments(builtin, p);
}

const UNREACHABLE = "internal error: entered unreachable code";

/** With a message, even a plain one, it is not allowed in constants. */
export function expandUnreachable(builtin: BuiltinCall): Trees {
  const quote = builtin.quote;
  const p = builtin.parser();
  if (p.atEnd()) return panicWithText(builtin, UNREACHABLE);
  const payload = callerEdition(builtin) < 2021 ? takeSoleExpression(p) : null;
  const value = payload ?? writeFormat(builtin, readFormat(builtin, p));
  return quote`$crate::panicking::panic_fmt($crate::fmt::Arguments::new(
    ${builtin.literal(`${UNREACHABLE}: {}`)}, &[$crate::fmt::Argument::display(&${value})]))`;
}

export function expandAssert(builtin: BuiltinCall): Trees {
  const p = builtin.parser();
  if (p.atEnd()) throw syntaxError(builtin.call.span, "`assert!` needs a condition");
  const condition = takeExpression(p);
  if (!p.eat(",")) p.expectEnd("`,`");
  const failure = p.atEnd()
    ? panicWithText(builtin, describeFailure(builtin, condition))
    : panicWithArguments(builtin, p);
  return builtin.quote`if !${condition} { ${failure} }`;
}

function describeFailure(builtin: BuiltinCall, condition: Group): string {
  return `assertion failed: ${printExpression(parseExpression(condition.trees, condition), builtin.host.sources)}`;
}
