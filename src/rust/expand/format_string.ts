// The syntax of format strings.
import type { Span } from "../../diagnostics/mod.ts";
import { identifierEnd, isDigit, startsIdentifier, syntaxError } from "../syntax/mod.ts";

/** An argument by position or by name, and where the format string refers to it. */
export interface Reference {
  readonly key: number | string;
  readonly start: number;
  readonly end: number;
}

/** What follows the colon. */
export interface FormatSpec<Count = number> {
  readonly fill: string;
  readonly align: string | null;
  readonly showsPlus: boolean;
  readonly isAlternate: boolean;
  readonly padsWithZeros: boolean;
  readonly width: Count | null;
  readonly precision: Count | null;
  /** Such as `x`, `?` or `x?`; empty for `Display`. */
  readonly kind: string;
}

type WrittenCount = number | "argument";

export interface Placeholder {
  readonly argument: Reference;
  readonly spec: FormatSpec<WrittenCount>;
  /** The constructor of `fmt::Argument` for the trait that it asks for. */
  readonly style: string;
  /** The arguments that give its width and precision. */
  readonly counts: readonly Reference[];
}

export interface FormatString {
  /** The text before each placeholder, and after the last. */
  readonly pieces: readonly string[];
  readonly placeholders: readonly Placeholder[];
}

const NO_OPTIONS: FormatSpec = {
  fill: " ",
  align: null,
  showsPlus: false,
  isAlternate: false,
  padsWithZeros: false,
  width: null,
  precision: null,
  kind: "",
};

const STYLES: ReadonlyMap<string, string> = new Map([
  ["", "display"],
  ["?", "debug"],
  ["x?", "debug"],
  ["X?", "debug"],
  ["x", "lower_hex"],
  ["X", "upper_hex"],
  ["o", "octal"],
  ["b", "binary"],
  ["e", "lower_exp"],
  ["E", "upper_exp"],
  ["p", "pointer"],
]);

/** `spanOf` finds a part of `text` in the source. Throws a `Failure`. */
export function parseFormatString(text: string, spanOf: (start: number, end: number) => Span): FormatString {
  const reader = new PlaceholderReader(text, spanOf);
  const pieces = [""];
  const placeholders: Placeholder[] = [];
  while (reader.at < text.length) {
    const character = text[reader.at++]!;
    if ((character !== "{" && character !== "}") || reader.eat(character)) pieces[pieces.length - 1] += character;
    else if (character === "}") {
      throw syntaxError(spanOf(reader.at - 1, reader.at), "this `}` closes no placeholder; `}}` prints one");
    } else {
      placeholders.push(reader.placeholder());
      pieces.push("");
    }
  }
  return { pieces, placeholders };
}

class PlaceholderReader {
  at = 0;
  #nextPosition = 0;

  constructor(readonly text: string, readonly spanOf: (start: number, end: number) => Span) {}

  eat(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  /** After the `{`. */
  placeholder(): Placeholder {
    const start = this.at - 1;
    const written = this.reference();
    const counts: Reference[] = [];
    this.skipSpaces();
    const spec = this.eat(":") ? this.specification(counts) : NO_OPTIONS;
    const style = STYLES.get(spec.kind)!;
    this.skipSpaces();
    if (!this.eat("}")) {
      throw syntaxError(this.spanOf(this.at, this.at), "expected the `}` of a placeholder; `{{` prints a `{`");
    }
    return { argument: written ?? { key: this.#nextPosition++, start, end: this.at }, spec, style, counts };
  }

  skipSpaces(): void {
    while (this.at < this.text.length && this.text[this.at]!.trim() === "") this.at++;
  }

  reference(): Reference | null {
    const { text, at: start } = this;
    while (isDigit(text.charCodeAt(this.at))) this.at++;
    if (this.at > start) return { key: Number(text.slice(start, this.at)), start, end: this.at };
    if (!startsIdentifier(text, start)) return null;
    this.at = identifierEnd(text, start);
    return { key: text.slice(start, this.at).normalize("NFC"), start, end: this.at };
  }

  specification(counts: Reference[]): FormatSpec<WrittenCount> {
    const text = this.text;
    const fillLength = text.codePointAt(this.at)! > 0xffff ? 2 : 1;
    const fill = isAlignment(text[this.at + fillLength]) ? text.slice(this.at, this.at += fillLength) : " ";
    const align = isAlignment(text[this.at]) ? text[this.at++]! : null;
    const showsPlus = this.eat("+");
    if (!showsPlus) this.eat("-");
    const isAlternate = this.eat("#");
    const padsWithZeros = text[this.at + 1] !== "$" && this.eat("0");
    const width = this.count(counts);
    const precision = this.eat(".") ? this.precision(counts) : null;
    const start = this.at;
    this.at = identifierEnd(text, start);
    this.eat("?");
    const kind = text.slice(start, this.at);
    if (STYLES.has(kind)) return { fill, align, showsPlus, isAlternate, padsWithZeros, width, precision, kind };
    throw syntaxError(this.spanOf(start, this.at), `\`${kind}\` is not a way to format a value`);
  }

  precision(counts: Reference[]): WrittenCount | null {
    if (!this.eat("*")) return this.count(counts);
    counts.push({ key: this.#nextPosition++, start: this.at - 2, end: this.at });
    return "argument";
  }

  count(counts: Reference[]): WrittenCount | null {
    const reference = this.reference();
    if (!reference) return null;
    if (this.eat("$")) {
      counts.push(reference);
      return "argument";
    }
    if (typeof reference.key === "number") return reference.key;
    this.at = reference.start;
    return null;
  }
}

function isAlignment(character: string | undefined): boolean {
  return character === "<" || character === "^" || character === ">";
}
