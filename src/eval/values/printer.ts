// The text of a value while it is being written, and the rules for cutting it short.
import type { Def } from "../../rust/mod.ts";
import type { ValueView } from "../value_view.ts";
import { Lifetimes } from "./bound_lifetimes.ts";
import { PartBudget } from "./part_budget.ts";
import { identity } from "./parts.ts";
import { stringDebug } from "./text.ts";

export interface PrintOptions {
  /** Integers as `{:#x}`. */
  readonly hex?: boolean;
  /** Cuts long lists and strings down to a few lines. */
  readonly shorten?: boolean;
  /** One part a line, as `{:#?}`. */
  readonly isPretty?: boolean;
  /** Sees every part first, and gives its text or null. */
  readonly override?: (view: ValueView) => string | null;
  /** Likewise, for structs and enums alone. */
  readonly overrideAdt?: (view: ValueView) => string | null;
  /** The item whose value it is. */
  readonly owner?: Def;
}

/** A value, text that stands for one, or an action that prints one. */
export type Part = ValueView | string | (() => void);

/** A shortened value's lists end once this many characters are written. */
const SHORT_LENGTH = 200;
/** Lists that start later still show a few elements, up to this length in all. */
const SHORT_LIMIT = 1000;
const FEWEST_ELEMENTS = 4;
/** Safely below the longest string that the engine can hold. */
export const LONGEST_TEXT = 2 ** 28;
const CHUNK_PARTS = 4096;

export class ValueTooLong {}

/** In hexadecimal a negative number shows its two's complement, as in Rust. */
export function integerText(value: number | bigint, bits: number, isHex: boolean): string {
  return isHex ? `0x${(value < 0 ? BigInt.asUintN(bits, BigInt(value)) : value).toString(16)}` : `${value}`;
}

export class Printer {
  isShortened = false;
  #enclosing: Set<string> | undefined;
  #lifetimes: Lifetimes | undefined;
  readonly #budget = new PartBudget();
  readonly #chunks: string[] = [];
  #parts: string[] = [];
  #length = 0;
  #indent = "\n";

  constructor(
    private readonly root: ValueView,
    readonly options: PrintOptions,
    private readonly printValue: (printer: Printer, view: ValueView) => void,
  ) {}

  /** The values being printed through references, to notice statics that refer to themselves. */
  get enclosing(): Set<string> {
    return this.#enclosing ??= new Set([identity(this.root)]);
  }

  get lifetimes(): Lifetimes {
    return this.#lifetimes ??= new Lifetimes(this.options.owner, this.root.ty);
  }

  write(text: string): void {
    this.#length += text.length;
    if (this.#length > LONGEST_TEXT) throw new ValueTooLong();
    if (this.#parts.push(text) < CHUNK_PARTS) return;
    this.#chunks.push(this.#parts.join(""));
    this.#parts = [];
  }

  print(part: Part): void {
    if (typeof part === "string") this.write(part);
    else if (typeof part === "function") part();
    else if (this.options.shorten && this.#length > SHORT_LIMIT) this.#omit("…");
    else {
      if (!this.#budget.enter(part)) throw new ValueTooLong();
      const text = this.options.override?.(part) ?? null;
      if (text === null) this.printValue(this, part);
      else this.write(text);
      this.#budget.leave();
    }
  }

  integer(value: number | bigint, bits: number): string {
    return integerText(value, bits, this.options.hex ?? false);
  }

  string(text: string): void {
    if (!this.options.shorten || text.length <= SHORT_LENGTH) return this.write(stringDebug(text));
    const shown = text.slice(0, SHORT_LENGTH).replace(/[\ud800-\udbff]$/, "");
    this.write(stringDebug(shown));
    this.#omit(`… ${new TextEncoder().encode(text.slice(shown.length)).length} more bytes`);
  }

  list(count: number, elementAt: (index: number) => Part): void {
    if (!this.options.shorten && count * "0, ".length > LONGEST_TEXT) throw new ValueTooLong();
    if (this.options.isPretty && count > 0) {
      return this.#lines("[", "]", count, (index) => this.#line(elementAt(index)));
    }
    this.write("[");
    for (let index = 0; index < count; index++) {
      if (index > 0) this.write(", ");
      if (this.#isTimeToStop(index, count)) {
        this.#omit(`… ${count - index} more`);
        break;
      }
      this.print(elementAt(index));
    }
    this.write("]");
  }

  /** `Name(a, b)`, or a tuple if there is no name. */
  tuple(name: string, parts: readonly Part[]): void {
    if (this.options.isPretty && parts.length > 0) {
      return this.#lines(`${name}(`, ")", parts.length, (index) => this.#line(parts[index]!));
    }
    this.write(`${name}(`);
    parts.forEach((part, index) => {
      if (index > 0) this.write(", ");
      this.print(part);
    });
    this.write(name === "" && parts.length === 1 ? ",)" : ")");
  }

  /** `Name { a: 1, b: 2 }`; a field without a value is written alone, as `..` is. */
  struct(name: string, fields: readonly (readonly [name: string, value?: Part])[]): void {
    if (this.options.isPretty) {
      return this.#lines(`${name} {`, "}", fields.length, (index) => {
        const [field, part] = fields[index]!;
        this.write(part === undefined ? field : `${field}: `);
        if (part !== undefined) this.#line(part);
      });
    }
    fields.forEach(([field, part], index) => {
      this.write(`${index === 0 ? `${name} { ` : ", "}${field}${part === undefined ? "" : ": "}`);
      if (part !== undefined) this.print(part);
    });
    this.write(" }");
  }

  finish(): string {
    return this.#chunks.join("") + this.#parts.join("");
  }

  #lines(open: string, close: string, count: number, printLine: (index: number) => void): void {
    const outer = this.#indent;
    this.write(open);
    this.#indent = `${outer}    `;
    for (let index = 0; index < count; index++) {
      this.write(this.#indent);
      printLine(index);
    }
    this.#indent = outer;
    this.write(outer + close);
  }

  #line(part: Part): void {
    this.print(part);
    this.write(",");
  }

  #isTimeToStop(index: number, count: number): boolean {
    if (!this.options.shorten || this.#length <= SHORT_LENGTH) return false;
    return this.#length > SHORT_LIMIT || (index >= FEWEST_ELEMENTS && count - index > FEWEST_ELEMENTS);
  }

  #omit(mark: string): void {
    this.isShortened = true;
    this.write(mark);
  }
}
