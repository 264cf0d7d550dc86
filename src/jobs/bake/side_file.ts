// Large plain data, kept out of the source for `include_bytes!`.
import { stringDebug, type ValueView } from "../../eval/mod.ts";
import { fieldTypes, reprOf, type Ty } from "../../rust/types/mod.ts";
import { indent } from "./formatting.ts";
import type { Names } from "./names.ts";

/** Smaller parts of a value stay literals. */
const SMALLEST_PART = 256;
const DATA = "BAKED_BYTES";

export class SideFile {
  readonly #parts: Uint8Array[] = [];
  #size = 0;
  #dependsOnByteOrder = false;

  /** `name` is relative to the baked file. */
  constructor(private readonly name: string, private readonly names: Names) {}

  /** An expression that reads this array or slice, as an array, from the file; null if it is not plain or large. */
  store(view: ValueView, isWholeValue: boolean): string | null {
    const element = view.ty.args[0]!;
    const isWorthIt = isWholeValue || view.size >= SMALLEST_PART;
    const bytes = isWorthIt && this.#isPlain(element) ? view.plainBytes() : null;
    if (!bytes) return null;
    const read = `*${DATA}.split_at(${this.#size}).1.first_chunk::<${bytes.length}>().unwrap()`;
    this.#parts.push(bytes);
    this.#size += bytes.length;
    if (element === element.types.u8) return read;
    this.#dependsOnByteOrder = true;
    return `unsafe { ${this.names.inCore("mem::transmute")}::<_, [_; ${view.length}]>(${read}) }`;
  }

  /** `expression` with the declarations that it needs. */
  enclose(expression: string): string {
    if (this.#parts.length === 0) return expression;
    const lines = [
      `const ${DATA}: &[u8; ${this.#size}] = include_bytes!(${stringDebug(this.name)});`,
      ...this.#dependsOnByteOrder ? ['const _: () = assert!(cfg!(target_endian = "little"));'] : [],
      expression,
    ];
    return `{\n${indent(lines.join("\n"))}\n}`;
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
    if (ty.def.item.kind !== "struct" || ty.def.crate.isLibrary || !(isC || isTransparent)) return false;
    return this.names.hiddenPart(variant!) === null &&
      fieldTypes(variant!, ty.args, null).every((field) => this.#isPlain(field));
  }
}
