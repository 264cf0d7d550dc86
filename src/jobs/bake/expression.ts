// A value as a Rust expression. The type is known where it is included, so literals carry no suffixes.
import {
  charDebug,
  floatDebug,
  identity,
  integerReader,
  integerText,
  libraryTypeName,
  LONGEST_TEXT,
  PartBudget,
  pointeeOf,
  type PointerView,
  stringDebug,
  type ValueView,
} from "../../eval/mod.ts";
import { metadataOf } from "../../rust/layout/mod.ts";
import type { StaticDef } from "../../rust/mod.ts";
import {
  type AdtTy,
  declaredTypeOf,
  defPath,
  isFreeze,
  monomorphize,
  NO_ARGS,
  type PointerTy,
  type Ty,
} from "../../rust/types/mod.ts";
import { delimited } from "./formatting.ts";
import { cStringExpression, libraryValue } from "./library_values.ts";
import { identifier, type Names } from "./names.ts";
import type { PrivateValues } from "./private_values.ts";
import { Refusal, within } from "./refusal.ts";
import type { SideFile } from "./side_file.ts";
import { functionPath, typeText } from "./types.ts";

type MemoryPointer = Extract<PointerView, { kind: "memory" }>;

const SHORTEST_REPEAT = 8;
/** Each element takes up to some 24 characters. */
const MOST_ELEMENTS = LONGEST_TEXT / 16;

function isPrimitiveData(ty: Ty): boolean {
  return ty.kind === "array" ? isPrimitiveData(ty.args[0]) : ["int", "float", "bool", "char"].includes(ty.kind);
}

function isRepetition(view: ValueView): boolean {
  const bytes = view.length >= SHORTEST_REPEAT && isPrimitiveData(view.ty.args[0]!) ? view.plainBytes() : null;
  if (!bytes) return false;
  const stride = view.layout.element!.size;
  for (let at = stride; at < bytes.length; at++) if (bytes[at] !== bytes[at - stride]) return false;
  return true;
}

export class ExpressionWriter {
  readonly #enclosing = new Set<string>();
  readonly #budget = new PartBudget();
  #elements = 0;

  constructor(
    readonly names: Names,
    private readonly root: ValueView,
    private readonly isHex: boolean,
    private readonly sideFile: SideFile | null,
    private readonly privateValues: PrivateValues | null,
  ) {}

  /** Throws a `Refusal`. */
  write(view: ValueView): string {
    if (!this.#budget.enter(view)) throw new Refusal("it has too many parts for an expression");
    const text = this.#expression(view);
    this.#budget.leave();
    return text;
  }

  #expression(view: ValueView): string {
    const { ty } = view;
    switch (ty.kind) {
      case "int":
        return this.#integer(view.scalar()!, ty.data.bits);
      case "bool":
        return `${view.scalar() === 1n}`;
      case "char":
        return charDebug(Number(view.scalar()));
      case "float":
        return floatExpression(view.scalar()!, ty.data);
      case "array":
      case "slice":
        return this.#array(view);
      case "tuple": {
        const elements = view.fields().map((field, index) => within(`.${index}`, () => this.write(field)));
        return elements.length === 1 ? `(${elements[0]},)` : delimited("(", elements, ")");
      }
      case "adt":
        return libraryValue(this, view, ty) ?? this.#adt(view, ty);
      case "ref":
        return this.#reference(view, ty);
      case "ptr":
        return this.#rawPointer(view.pointer(), ty);
      case "fnPtr": {
        const pointer = view.pointer();
        return this.#function(pointer.kind === "function" ? pointer.ty : ty);
      }
      case "fnItem":
      case "closure":
        return this.#function(ty);
      default:
        throw new Refusal("no literal has this type");
    }
  }

  #integer(value: number | bigint, bits: number): string {
    return value < 0 ? `-${this.#integer(-value, bits)}` : integerText(value, bits, this.isHex);
  }

  #function(ty: Ty): string {
    if (ty.kind !== "fnItem") throw new Refusal("it is a closure, which has no name; use a named function");
    return functionPath(this.names, ty);
  }

  #array(view: ValueView): string {
    const isWholeValue = view === this.root || (this.root.ty.kind === "ref" && this.root.ty.args[0] === view.ty);
    const isRepeated = isRepetition(view);
    const stored = isRepeated && !(isWholeValue && this.sideFile?.isAskedFor)
      ? null
      : this.sideFile?.store(view, isWholeValue);
    if (stored) return stored;
    if (isRepeated) return `[${this.write(view.element(0))}; ${view.length}]`;
    this.#elements += view.length;
    if (this.#elements > MOST_ELEMENTS) throw new Refusal("it is too large for a literal; `--bytes` takes plain data");
    const read = integerReader(view);
    const bits = 8 * view.layout.element!.size;
    const elements = Array.from(
      { length: view.length },
      (_, index) =>
        read ? this.#integer(read(index), bits) : within(`[${index}]`, () => this.write(view.element(index))),
    );
    return delimited("[", elements, "]", true);
  }

  #adt(view: ValueView, ty: AdtTy): string {
    try {
      return ty.def.item.kind === "union" ? this.#union(view, ty) : this.#literal(view);
    } catch (thrown) {
      if (!(thrown instanceof Refusal) || !this.privateValues || ty.def.crate.isLibrary) throw thrown;
      return this.privateValues.write(this, view, thrown);
    }
  }

  #literal(view: ValueView): string {
    const variant = view.variant()!;
    const hidden = this.names.hiddenPart(variant);
    if (hidden) throw new Refusal(hidden);
    const path = this.names.constructorOf(variant);
    const isNamed = variant.item.shape === "named";
    const fields = view.fields().map((field, index) => {
      const name = variant.item.fields[index]!.name?.name;
      const value = within(`.${name ?? index}`, () => this.write(field));
      return isNamed ? `${identifier(name!)}: ${value}` : value;
    });
    if (variant.item.shape === "unit") return path;
    return isNamed ? delimited(`${path} { `, fields, " }") : delimited(`${path}(`, fields, ")");
  }

  /** Through a field of numbers that holds every initialised byte, so that all the fields read the same afterwards. */
  #union(view: ValueView, { def }: AdtTy): string {
    const initialised = view.rawBytes().states.filter((state) => state !== 1).length;
    const isNumbers = (ty: Ty): boolean =>
      ty.kind === "array" ? isNumbers(ty.args[0]) : ty.kind === "int" || ty.kind === "float";
    const declared = def.variants[0]!.item.fields;
    const fields = view.fields();
    const index = fields.findIndex((field, index) =>
      field.size === initialised && (isNumbers(field.ty) || field.ty.kind === "tuple" && !field.ty.args.length) &&
      field.plainBytes() && this.names.canAccess(declared[index]!.visibility, def)
    );
    if (index < 0) {
      throw new Refusal(`no visible field of plain numbers covers the bytes of the union \`${defPath(def)}\``);
    }
    return `${this.names.pathOf(def)} { ${identifier(declared[index]!.name!.name)}: ${this.write(fields[index]!)} }`;
  }

  #reference(view: ValueView, ty: PointerTy): string {
    const pointer = view.pointer();
    const pointee = pointeeOf(view);
    if (!pointee) throw new Refusal("it refers to memory that is outside the program");
    if (pointee.ty.kind === "str" && !ty.data) return stringDebug(pointee.text());
    if (libraryTypeName(pointee.ty) === "CStr") return cStringExpression(this.names, pointee);
    if (pointer.kind === "memory" && pointer.static) {
      const path = this.#staticPath(pointer, pointer.static);
      if (path && !pointer.static.item.isMut) return `&${path}`;
      const borrow = ty.data ? "&mut *&raw mut" : "&*&raw const";
      if (path) return this.names.unsafeBlock(`${borrow} ${path}`, "a reference to a `static mut`");
      if (pointer.static.item.isMut || !isFreeze(pointee.ty, null)) {
        throw new Refusal(`it refers into \`${defPath(pointer.static)}\`, which can change, so a copy would not do`);
      }
    }
    const borrow = ty.data ? "&mut " : "&";
    if (metadataOf(ty.args[0]) !== "vtable" || pointee.ty.kind === "fnItem") return borrow + this.#pointee(pointee);
    if (ty.args[0].kind !== "dyn") throw new Refusal("it is a struct that ends in a trait object");
    // A trait object hides the type that the literal needs.
    const value = this.#pointee(pointee);
    return `${borrow}${this.names.inCore("convert::identity")}::<${typeText(this.names, pointee.ty)}>(${value})`;
  }

  #pointee(view: ValueView): string {
    const key = identity(view);
    if (this.#enclosing.has(key)) throw new Refusal("it refers to itself, through a static that cannot be named here");
    this.#enclosing.add(key);
    const text = this.write(view);
    this.#enclosing.delete(key);
    return text;
  }

  /** The static's path, if the pointer is to the whole of it. */
  #staticPath({ offset, pointee }: MemoryPointer, def: StaticDef): string | null {
    const ty = monomorphize(declaredTypeOf(def), NO_ARGS);
    const isUnsized = ty.kind === "array" && pointee?.ty.kind === "slice" && pointee.ty.args[0] === ty.args[0] &&
      ty.args[1].data === BigInt(pointee.length);
    return offset === 0 && (pointee?.ty === ty || isUnsized) ? this.names.find(def) : null;
  }

  #rawPointer(pointer: PointerView, ty: PointerTy): string {
    const suffix = ty.data ? "_mut" : "";
    if (pointer.kind === "address" && pointer.metadata === null) {
      const { address } = pointer;
      return this.names.inCore(
        address ? `ptr::without_provenance${suffix}(0x${address.toString(16)})` : `ptr::null${suffix}()`,
      );
    }
    const path = pointer.kind === "memory" && pointer.static && this.#staticPath(pointer, pointer.static);
    if (!path) throw new Refusal("it is a raw pointer to something other than a static that can be named here");
    return ty.data ? `(&raw const ${path}).cast_mut()` : `&raw const ${path}`;
  }
}

function floatExpression(bits: bigint, width: 32 | 64): string {
  const text = floatDebug(bits, width);
  if (text === "NaN") return `f${width}::from_bits(0x${bits.toString(16)})`;
  return text === "inf" ? `f${width}::INFINITY` : text === "-inf" ? `f${width}::NEG_INFINITY` : text;
}
