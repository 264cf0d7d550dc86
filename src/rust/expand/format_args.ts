import type { Span } from "../../diagnostics/mod.ts";
import {
  type Group,
  makeGroup,
  makeToken,
  type Parser,
  syntaxError,
  type TokenTree,
  type Trees,
  unwrapFragments,
} from "../syntax/mod.ts";
import type { BuiltinCall } from "./builtin_call.ts";
import { parseFormatString, type Reference } from "./format_string.ts";
import { takeExpression } from "./fragments.ts";
import { quoteAt } from "./quote.ts";

interface Argument {
  readonly name: string | null;
  readonly value: Group;
}

/** One entry of the array that `fmt::Arguments` holds. */
interface Use {
  readonly argument: number;
  readonly style: string;
}

export interface Format {
  /** The format string itself. */
  readonly text: string;
  readonly pieces: readonly string[];
  readonly args: readonly Argument[];
  /** One for each placeholder in order, then those that give widths and precisions. */
  readonly uses: readonly Use[];
}

/** Reads a format string and its arguments from `p` to its end. */
export function readFormat(builtin: BuiltinCall, p: Parser): Format {
  if (p.atEnd()) throw syntaxError(builtin.call.span, `\`${builtin.name}!\` needs a format string`);
  const template = takeExpression(p);
  if (!p.eat(",")) p.expectEnd("`,`");
  const args = readArguments(p);
  const writtenCount = args.length;
  const named = new Map(args.map(({ name }, index) => [name, index]));
  const text = builtin.text(template);
  const literal = unwrapFragments(template);
  const isVerbatim = literal.text.length === text.length + 2 && literal.hi - literal.lo === literal.text.length;
  const spanOf = (start: number, end: number): Span =>
    isVerbatim ? { lo: literal.lo + 1 + start, hi: literal.lo + 1 + end, ctx: literal.ctx } : literal;

  function find({ key, start, end }: Reference): number {
    const span = spanOf(start, end);
    if (typeof key === "number") {
      if (key < writtenCount) return key;
      throw syntaxError(span, `this needs argument ${key + 1}, but the format string is given ${writtenCount}`);
    }
    const index = named.get(key);
    if (index !== undefined) return index;
    if (literal.kind !== "str") throw syntaxError(span, `a format string made by a macro cannot capture \`${key}\``);
    const variable = makeToken(key === "self" || key === "Self" ? "ident" : "rawIdent", key, span);
    named.set(key, args.length);
    return args.push({ name: key, value: makeGroup("expr", [variable], span) }) - 1;
  }

  const { pieces, placeholders } = parseFormatString(text, spanOf);
  const uses = placeholders.map(({ argument, style }) => ({ argument: find(argument), style }));
  for (const count of placeholders.flatMap(({ counts }) => counts)) {
    uses.push({ argument: find(count), style: "count" });
  }
  const used = new Set(uses.map((use) => use.argument));
  const unused = args.find((_, index) => !used.has(index));
  if (unused) throw syntaxError(unused.value, "the format string never uses this argument");
  return { text, pieces, args, uses };
}

function readArguments(p: Parser): Argument[] {
  const names = new Set<string>();
  return p.elements(() => {
    const isNamed = (p.token.kind === "ident" || p.token.kind === "rawIdent") && p.peekText() === "=";
    if (!isNamed && names.size > 0) throw syntaxError(p.token, "positional arguments must come before named ones");
    if (!isNamed) return { name: null, value: takeExpression(p) };
    const { name, span } = p.word();
    if (names.has(name)) throw syntaxError(span, `two arguments are named \`${name}\``);
    names.add(name);
    p.next();
    return { name, value: takeExpression(p) };
  }, [] as Argument[]);
}

/** The expression that makes the `fmt::Arguments`. */
export function writeFormat(builtin: BuiltinCall, { text, pieces, args, uses }: Format): Trees {
  const { quote, at } = builtin;
  if (uses.length === 0) return quote`$crate::fmt::Arguments::from_str(${builtin.literal(pieces[0]!)})`;
  const isReused = uses.length > args.length;
  // A missing `Display`, or a use after a move, is reported at the argument.
  const placeOf = ({ lo, hi }: Span): Span => ({ lo, hi, ctx: at.ctx });
  const entries = uses.flatMap(({ argument, style }) => {
    const value = args[argument]!.value;
    const place = placeOf(value);
    const reference = isReused ? quote`__args.${makeToken("int", `${argument}`, at)}` : quoteAt(place)`&${value}`;
    return quoteAt(place)`$crate::fmt::Argument::${makeToken("ident", style, place)}(${reference}),`;
  });
  // An argument must be evaluated once, however often it is shown.
  const array: TokenTree[] = isReused
    ? quote`match (${args.flatMap(({ value }) => quoteAt(placeOf(value))`&${value},`)}) { __args => [${entries}] }`
    : quote`[${entries}]`;
  return quote`$crate::fmt::Arguments::new(${builtin.literal(text)}, &${array})`;
}
