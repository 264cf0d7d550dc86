// Large plain data, kept out of the source for `include_bytes!`.
import { stringDebug, type ValueView } from "../../eval/mod.ts";
import type { Layout } from "../../rust/layout/mod.ts";
import { fieldTypes, reprOf, type Ty } from "../../rust/types/mod.ts";
import { type ByteUse, hasFixedLayout } from "./fixed_layout.ts";
import { block } from "./formatting.ts";
import type { Names } from "./names.ts";

/** Smaller parts of a value stay literals. */
const SMALLEST_PART = 256;
/** rustc takes some 5 µs for each element of a literal, and next to nothing for a file. Below this, few would notice. */
const FEWEST_NUMBERS = 16_384;
const DATA = "BAKED_BYTES";

function chunk(offset: number, size: number): string {
  return `*${DATA}.split_at(${offset}).1.first_chunk::<${size}>().unwrap()`;
}

function numbersIn({ element, size, variants }: Layout): number {
  if (element) return size && size / element.size * numbersIn(element);
  return variants[0]?.fields.reduce((sum, { layout }) => sum + numbersIn(layout), 0) ?? 1;
}

export class SideFile {
  readonly #parts: Uint8Array[] = [];
  #size = 0;
  #dependsOnByteOrder = false;
  /** Whether some data stayed in the source only because it takes `unsafe` to read it from a file. */
  wantedUnsafe = false;

  /** `name` is relative to the baked file. Unless `isAskedFor`, only data that would slow rustc down goes there. */
  constructor(
    private readonly name: string,
    private readonly names: Names,
    readonly isAskedFor: boolean,
    private readonly use: ByteUse,
  ) {}

  /** An expression that reads this array or slice, as an array, from the file; null if it is not plain or large. */
  store(view: ValueView, isWholeValue: boolean): string | null {
    const element = view.ty.args[0]!;
    const isWorthIt = this.isAskedFor
      ? isWholeValue || view.size >= SMALLEST_PART
      : view.length * numbersIn(view.layout.element!) >= FEWEST_NUMBERS && hasFixedLayout(view.layout.element!);
    const bytes = isWorthIt && this.#isPlain(element) ? view.plainBytes() : null;
    if (!bytes) return null;
    if (element !== element.types.u8 && !this.names.rules.allowsUnsafe) {
      this.wantedUnsafe = true;
      return null;
    }
    this.use.add(view.layout.element!);
    const read = chunk(this.#size, bytes.length);
    this.#parts.push(bytes);
    this.#size += bytes.length;
    if (element === element.types.u8) return read;
    this.#dependsOnByteOrder = true;
    return `unsafe { ${this.names.inCore("mem::transmute")}::<_, [_; ${view.length}]>(${read}) }`;
  }

  /** `expression` with the declarations that it needs. `isGuarded` if the byte order is tested around it. */
  enclose(expression: string, isGuarded: boolean): string {
    if (this.#parts.length === 0) return expression;
    const byteOrder = `target_endian = "${this.names.place.crate.session.target.isBigEndian ? "big" : "little"}"`;
    const include = `include_bytes!(${stringDebug(this.name)})`;
    // `--bytes` keeps the form that it has always had, so that files stay up to date.
    const isDirect = this.#parts.length === 1 && !this.isAskedFor;
    const lines = [
      ...isDirect ? [] : [`const ${DATA}: &[u8; ${this.#size}] = ${include};`],
      ...this.#dependsOnByteOrder && !isGuarded ? [`const _: () = assert!(cfg!(${byteOrder}));`] : [],
      isDirect ? expression.replace(chunk(0, this.#size), () => `*${include}`) : expression,
    ];
    return lines.length === 1 ? lines[0]! : block(...lines);
  }

  /** Null if nothing was stored. */
  get bytes(): Uint8Array | null {
    if (this.#parts.length <= 1) return this.#parts[0] ?? null;
    const all = new Uint8Array(this.#size);
    this.#parts.reduce((offset, part) => (all.set(part, offset), offset + part.length), 0);
    return all;
  }

  /** Whether Rust guarantees how the type lies in memory, and the baked file may make values of it. */
  #isPlain(ty: Ty): boolean {
    if (ty.kind === "array") return this.#isPlain(ty.args[0]);
    if (ty.kind !== "adt") return ["int", "float", "bool", "char"].includes(ty.kind);
    const { isC, isTransparent } = reprOf(ty.def);
    const variant = ty.def.variants[0];
    if (ty.def.item.kind !== "struct" || ty.def.crate.isLibrary) return false;
    if (this.isAskedFor && !isC && !isTransparent) return false;
    return this.names.hiddenPart(variant!) === null &&
      fieldTypes(variant!, ty.args, null).every((field) => this.#isPlain(field));
  }
}
