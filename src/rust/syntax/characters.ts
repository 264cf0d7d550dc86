// Character classes of the lexer, over UTF-16 code units. Only text beyond ASCII reaches a regular expression.
import { lazy } from "../../lazy.ts";

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isWhitespace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

// Built from strings: V8 checks a literal's Unicode classes when it loads the module.
const startPattern = lazy(() => new RegExp("\\p{XID_Start}", "uy"));
const restPattern = lazy(() => new RegExp("\\p{XID_Continue}*", "uy"));

export function startsIdentifier(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (!(code >= 128)) return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
  const unicodeStart = startPattern();
  unicodeStart.lastIndex = at;
  return unicodeStart.test(text);
}

export function asciiIdentifierEnd(text: string, at: number): number {
  for (;; at++) {
    const code = text.charCodeAt(at);
    if (!(code >= 97 ? code <= 122 : code >= 65 ? code <= 90 || code === 95 : code >= 48 && code <= 57)) return at;
  }
}

export function identifierEnd(text: string, at: number): number {
  at = asciiIdentifierEnd(text, at);
  if (!(text.charCodeAt(at) >= 128)) return at;
  const unicodeRest = restPattern();
  unicodeRest.lastIndex = at;
  unicodeRest.test(text);
  return unicodeRest.lastIndex;
}

/** The end of a run of digits and underscores. */
function digitsEnd(text: string, at: number, isHex: boolean): number {
  for (;; at++) {
    const code = text.charCodeAt(at);
    if (!((code >= 48 && code <= 57) || code === 95 || (isHex && (code | 32) >= 97 && (code | 32) <= 102))) return at;
  }
}

/** Where a number's suffix would start, and whether its digits make it a float. */
export function scanNumber(text: string, start: number): { end: number; isFloat: boolean } {
  const base = text[start] === "0" ? text[start + 1] : "";
  if (base === "x" || base === "o" || base === "b") {
    return { end: digitsEnd(text, start + 2, base === "x"), isFloat: false };
  }
  const wholeEnd = digitsEnd(text, start, false);
  let end = wholeEnd;
  if (text[end] === "." && text[end + 1] !== "." && !startsIdentifier(text, end + 1)) {
    end = digitsEnd(text, end + 1, false);
  }
  if ((text.charCodeAt(end) | 32) === 101) {
    const isSigned = text[end + 1] === "+" || text[end + 1] === "-";
    end = digitsEnd(text, end + (isSigned ? 2 : 1), false);
  }
  return { end, isFloat: end > wholeEnd };
}

/** The longest operator at `at`, or "" if there is none. */
export function punctuationAt(text: string, at: number): string {
  const first = text[at]!;
  const second = text[at + 1];
  switch (first) {
    case ",":
    case ";":
    case "$":
    case "#":
    case "?":
    case "@":
    case "~":
      return first;
    case ":":
      return second === ":" ? "::" : ":";
    case ".":
      if (second !== ".") return ".";
      return text[at + 2] === "=" ? "..=" : text[at + 2] === "." ? "..." : "..";
    case "=":
      return second === "=" ? "==" : second === ">" ? "=>" : "=";
    case "<":
      if (second === "<") return text[at + 2] === "=" ? "<<=" : "<<";
      return second === "=" ? "<=" : second === "-" ? "<-" : "<";
    case ">":
      if (second === ">") return text[at + 2] === "=" ? ">>=" : ">>";
      return second === "=" ? ">=" : ">";
    case "-":
      return second === ">" ? "->" : second === "=" ? "-=" : "-";
    case "&":
      return second === "&" ? "&&" : second === "=" ? "&=" : "&";
    case "|":
      return second === "|" ? "||" : second === "=" ? "|=" : "|";
    case "!":
    case "*":
    case "+":
    case "/":
    case "%":
    case "^":
      return second === "=" ? `${first}=` : first;
    default:
      return "";
  }
}
