// The values of literal tokens.
import { error, Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { Literal } from "./ast.ts";
import { scanNumber } from "./characters.ts";
import { type Token, type TokenTree, unwrapFragments } from "./token.ts";

/** A literal that a built-in macro made. It carries its value, so a large file is never escaped and decoded again. */
class ValueToken implements Token {
  readonly lo: number;
  readonly hi: number;
  readonly ctx: Span["ctx"];
  /** Only messages show it: the output of one macro is never the input of another. */
  readonly text = '"…"';

  constructor(readonly kind: "str" | "byteStr", readonly value: string | Uint8Array, at: Span) {
    this.lo = at.lo;
    this.hi = at.hi;
    this.ctx = at.ctx;
  }
}

export function valueToken(value: string | Uint8Array, at: Span): Token {
  return new ValueToken(typeof value === "string" ? "str" : "byteStr", value, at);
}

/** Null if `tree` is no literal. Looks through fragments, and throws a `Failure` if the literal is malformed. */
export function literalOf(tree: TokenTree): Literal | null {
  const token = unwrapFragments(tree);
  if (token instanceof ValueToken) {
    const value = token.value;
    return typeof value === "string" ? { kind: "str", value } : { kind: "byteStr", value };
  }
  switch (token.kind) {
    case "int":
    case "float":
      return numberOf(token);
    case "str":
      return { kind: "str", value: unquote(token) };
    case "char":
    case "byte":
      return { kind: token.kind, value: characterOf(token) };
    case "byteStr":
      return { kind: "byteStr", value: bytesOf(unquote(token)) };
    case "cStr": {
      const bytes = unquote(token);
      if (bytes.includes("\0")) throw malformed(token, "a C string cannot hold a NUL character");
      return { kind: "cStr", value: bytesOf(`${bytes}\0`) };
    }
    case "ident":
      return token.text === "true" || token.text === "false" ? { kind: "bool", value: token.text === "true" } : null;
    default:
      return null;
  }
}

function malformed(span: Span, message: string): Failure {
  return new Failure(error(null, span, message));
}

const INTEGER_SUFFIX = /^[iu](8|16|32|64|128|size)$/;

function numberOf(token: Token): Literal {
  const text = token.text;
  const { end, isFloat } = scanNumber(text, 0);
  const suffix = text.slice(end);
  let digits = text.slice(0, end);
  if (digits.includes("_")) digits = digits.replaceAll("_", "");
  const hasBase = !isFloat && digits.charCodeAt(1) > 57;
  if (suffix === "f16" || suffix === "f128") throw new Failure(unsupported(token, `the nightly type \`${suffix}\``));
  if (suffix === "f32" || suffix === "f64" || (isFloat && suffix === "")) {
    if (hasBase) throw malformed(token, "a float must be written in decimal");
    if (/[eE+-]$/.test(digits)) throw malformed(token, "this exponent has no digits");
    return { kind: "float", digits, suffix };
  }
  if (suffix !== "" && (isFloat || !INTEGER_SUFFIX.test(suffix))) {
    throw malformed(token, `\`${suffix}\` is not a suffix for ${isFloat ? "a float" : "a number"}`);
  }
  if (hasBase && digits.length === 2) throw new Failure(error("E0768", token, "this number has no digits"));
  if (hasBase && digits[1] !== "x" && (digits[1] === "b" ? /[2-9]/ : /[89]/).test(digits)) {
    throw malformed(token, `this number has a digit too large for base ${digits[1] === "b" ? 2 : 8}`);
  }
  const value = BigInt(digits);
  if (digits.length > 32 && value >> 128n !== 0n) throw malformed(token, "this integer does not fit in 128 bits");
  return { kind: "int", value, suffix };
}

function characterOf(token: Token): number {
  const text = unquote(token);
  const point = text.codePointAt(0);
  if (point === undefined || text.length > (point > 0xffff ? 2 : 1)) {
    throw malformed(token, "a character literal must hold exactly one character");
  }
  if (/^b?'['\n\t]'$/.test(token.text)) throw malformed(token, "this character must be written as an escape");
  return point;
}

function bytesOf(units: string): Uint8Array {
  const bytes = new Uint8Array(units.length);
  for (let index = 0; index < units.length; index++) bytes[index] = units.charCodeAt(index);
  return bytes;
}

/** The text between the quotes with its escapes decoded; for byte and C literals, one unit for each byte. */
function unquote(token: Token): string {
  const text = token.text;
  const quote = token.kind === "char" || token.kind === "byte" ? "'" : '"';
  const start = text.indexOf(quote) + 1;
  const end = text.lastIndexOf(quote);
  if (end < text.length - 1 && !text.endsWith("#")) throw malformed(token, "only numbers can have a suffix");
  const body = text.slice(start, end);
  if (body.includes("\r")) throw malformed(token, "a carriage return in a literal must be written `\\r`");
  const wide = token.kind === "byte" || token.kind === "byteStr" ? body.search(/[\u0080-\uffff]/) : -1;
  if (wide >= 0) throw malformed(partOf(token, start + wide, 1), "a byte literal can hold only ASCII characters");
  const encode = token.kind === "cStr" ? utf8Units : String;
  if (text.slice(0, start).includes("r")) return encode(body);

  let result = "";
  let done = 0;
  for (let at = body.indexOf("\\"); at >= 0; at = body.indexOf("\\", done)) {
    const escape = readEscape(token, start + at);
    result += encode(body.slice(done, at)) + escape.value;
    done = at + escape.length;
  }
  return result + encode(body.slice(done));
}

function utf8Units(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

function partOf(token: Token, offset: number, length: number): Span {
  return { lo: token.lo + offset, hi: token.lo + offset + length, ctx: token.ctx };
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "n": "\n",
  "r": "\r",
  "t": "\t",
  "0": "\0",
  "\\": "\\",
  "'": "'",
  '"': '"',
};
const LONG_ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{((?:[\da-fA-F]_*){1,6})\}|\n[ \t\n\r]*)/y;

function readEscape(token: Token, at: number): { value: string; length: number } {
  const simple = SIMPLE_ESCAPES[token.text[at + 1]!];
  if (simple !== undefined) return { value: simple, length: 2 };
  LONG_ESCAPE.lastIndex = at;
  const match = LONG_ESCAPE.exec(token.text);
  if (!match) throw malformed(partOf(token, at + 1, 1), "this is not a valid escape");
  const length = match[0].length;
  const isText = token.kind === "str" || token.kind === "char";
  if (match[1] !== undefined) {
    const byte = parseInt(match[1], 16);
    if (isText && byte > 127) throw malformed(partOf(token, at, length), "in text, `\\x` escapes end at `\\x7f`");
    return { value: String.fromCharCode(byte), length };
  }
  if (match[2] === undefined) return { value: "", length };
  if (!isText && token.kind !== "cStr") {
    throw malformed(partOf(token, at, length), "a byte literal cannot hold a Unicode escape");
  }
  const point = parseInt(match[2].replaceAll("_", ""), 16);
  if (point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) {
    throw malformed(partOf(token, at, length), "this escape is not a Unicode scalar value");
  }
  const character = String.fromCodePoint(point);
  return { value: isText ? character : utf8Units(character), length };
}
