// MIR: one generic control-flow graph for each body. A panic ends evaluation, so there are no unwind edges.
import type { Span } from "../../diagnostics/mod.ts";
import type { BodyOwner, ClosureDef, ConstDef, InlineConstDef, Local, StaticDef, VariantDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { CallSyntax, TableCell, Ty } from "../types/mod.ts";

export type LocalId = number & { readonly brand: "LocalId" };
export type BlockId = number & { readonly brand: "BlockId" };

/** Locals 1 to `argCount` are the arguments; a closure's first is its environment. */
export const RETURN_LOCAL = 0 as LocalId;
export const ENTRY_BLOCK = 0 as BlockId;

export interface LocalDecl {
  readonly ty: Ty;
  readonly span: Span;
  /** Null for a temporary. */
  readonly variable: Local | null;
  readonly isMut: boolean;
  /** The type written on a `let` of this one variable, for its lifetimes. */
  readonly annotation: ast.Type | null;
}

/** Each step carries the type it leads to. */
export type Projection =
  /** Of a reference, raw pointer or `Box`. */
  | { readonly kind: "deref"; readonly ty: Ty }
  /** In order of declaration; `variant` is set for an enum. A closure's fields are its captures. */
  | { readonly kind: "field"; readonly ty: Ty; readonly index: number; readonly variant: VariantDef | null }
  /** A `boundsCheck` has come first. */
  | { readonly kind: "index"; readonly ty: Ty; readonly index: LocalId }
  /** Element `offset`, or with `fromEnd` element `length - offset`. */
  | { readonly kind: "constantIndex"; readonly ty: Ty; readonly offset: number; readonly fromEnd: boolean }
  /** All but the first `from` and the last `fromEnd` elements. */
  | { readonly kind: "subslice"; readonly ty: Ty; readonly from: number; readonly fromEnd: number };

export interface Place {
  readonly local: LocalId;
  readonly projections: readonly Projection[];
}

export type Constant =
  /** An integer (negative if its type allows), bool or char, a float's bits, or a raw pointer that is a number. */
  | { readonly kind: "scalar"; readonly ty: Ty; readonly value: bigint }
  /** A reference to immutable bytes: `&str`, `&[u8]`, `&[u8; N]` or `&CStr`. Or an array of numbers itself. */
  | { readonly kind: "bytes"; readonly ty: Ty; readonly value: Uint8Array }
  | { readonly kind: "table"; readonly ty: Ty; readonly cells: readonly TableCell[] }
  /** `()` or a function item. */
  | { readonly kind: "zeroSized"; readonly ty: Ty }
  | { readonly kind: "param"; readonly ty: Ty; readonly param: Ty }
  /** A pointer to a static: `&T`, or a raw pointer for a mutable or foreign one. */
  | { readonly kind: "static"; readonly ty: Ty; readonly def: StaticDef }
  /** The reference that `body.promoteds[index]` returns, under this body's generic arguments. */
  | { readonly kind: "promoted"; readonly ty: Ty; readonly index: number }
  | ItemConstant;

/** `def` may belong to a trait. */
export interface ItemConstant {
  readonly kind: "item";
  readonly ty: Ty;
  readonly def: ConstDef | InlineConstDef;
  readonly args: readonly Ty[];
  readonly span: Span;
}

export type Operand = { readonly kind: "copy" | "move"; readonly place: Place; readonly span: Span } | Constant;

export type CastKind =
  /** Among integers, floats, bool and char. An enum goes through `discriminant` first. */
  | "numeric"
  /** Between raw pointers, dropping metadata if the target is thin; and from or between function pointers. */
  | "pointer"
  | "pointerToInt"
  | "intToPointer"
  | "unsize"
  | "reifyFn"
  | "closureToFn";

export type Rvalue =
  | { readonly kind: "use"; readonly operand: Operand }
  /** The count is in the destination's type. */
  | { readonly kind: "repeat"; readonly operand: Operand }
  | { readonly kind: "borrow"; readonly place: Place; readonly isMut: boolean; readonly isRaw: boolean }
  /** The length of an array or slice. */
  | { readonly kind: "length"; readonly place: Place }
  /** The enum's discriminant, in its `discriminantType`. */
  | { readonly kind: "discriminant"; readonly place: Place }
  /** Integer `-` panics on overflow if `isChecked`, and else wraps. */
  | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Operand; readonly isChecked: boolean }
  /**
   * Integer `+ - * << >>` panic on overflow if `isChecked`, and else wrap or mask the shift. Integer `/` and `%`
   * always panic on zero and on `MIN / -1`.
   */
  | {
    readonly kind: "binary";
    readonly operator: ast.ArithmeticOperator | ast.ComparisonOperator;
    readonly left: Operand;
    readonly right: Operand;
    readonly isChecked: boolean;
  }
  /** To the destination's type. */
  | { readonly kind: "cast"; readonly cast: CastKind; readonly operand: Operand }
  /**
   * The destination's type says of what: a tuple, array, closure, or `variant`. Operands stand in order of
   * declaration; a union has one, for `unionField`. No operand overlaps the destination.
   */
  | {
    readonly kind: "aggregate";
    readonly variant: VariantDef | null;
    readonly unionField: number | null;
    readonly operands: readonly Operand[];
  }
  | { readonly kind: "offsetOf"; readonly container: Ty; readonly fields: readonly number[] };

export type Statement =
  /** `valueSpan` is where a fault in computing the value is reported, if that is not `span`. */
  | {
    readonly kind: "assign";
    readonly place: Place;
    readonly rvalue: Rvalue;
    readonly span: Span;
    readonly valueSpan?: Span;
  }
  /**
   * A local with neither marker lives as long as its frame. One that is marked live and never dead in a constant's
   * body is an extended temporary, which the final value may point at.
   */
  | { readonly kind: "storageLive" | "storageDead"; readonly local: LocalId; readonly span: Span }
  /** Panics unless `index < length`. */
  | { readonly kind: "boundsCheck"; readonly index: Operand; readonly length: Operand; readonly span: Span }
  /** Does nothing when run. With `isRead`, the place must be initialised, as a `match` scrutinee must. */
  | { readonly kind: "mention"; readonly place: Place; readonly isRead: boolean; readonly span: Span };

export interface Call {
  readonly kind: "call";
  /** Of a function item or function pointer type. Closures are called through `Fn::call` and its siblings. */
  readonly callee: Operand;
  readonly args: readonly Operand[];
  readonly destination: Place;
  /** Null if the callee cannot return. */
  readonly target: BlockId | null;
  readonly syntax: CallSyntax;
  readonly nameSpan: Span;
  readonly span: Span;
}

export type Terminator =
  /** `isBackEdge` closes a loop, and counts as a step; `span` is then the loop's. */
  | { readonly kind: "goto"; readonly target: BlockId; readonly isBackEdge: boolean; readonly span: Span }
  /** On an integer, bool or char; `values` are written like `scalar` constants. */
  | {
    readonly kind: "switch";
    readonly operand: Operand;
    readonly values: readonly bigint[];
    readonly targets: readonly BlockId[];
    readonly otherwise: BlockId;
    /** Always goes to `otherwise`. It gives the checks ways into match arms that no run takes, until drop elaboration. */
    readonly isImaginary?: true;
    readonly span: Span;
  }
  | Call
  /** As built: drops the place if it is initialised. After elaboration: it is. */
  | { readonly kind: "drop"; readonly place: Place; readonly target: BlockId; readonly span: Span }
  | { readonly kind: "return" | "unreachable"; readonly span: Span };

export interface BasicBlock {
  statements: Statement[];
  terminator: Terminator;
}

/** Something that must be instantiated with the body that mentions it. */
export type MentionedItem =
  /** A function item that is called or made a pointer, or a closure that is made a pointer. */
  | { readonly kind: "function"; readonly ty: Ty; readonly span: Span }
  | { readonly kind: "drop"; readonly ty: Ty; readonly span: Span }
  /** Between these pointer types; it may need a vtable. */
  | { readonly kind: "unsize"; readonly from: Ty; readonly to: Ty; readonly span: Span };

export interface Body {
  readonly owner: BodyOwner;
  readonly argCount: number;
  readonly locals: LocalDecl[];
  /** Only blocks with a path from the entry. */
  readonly blocks: BasicBlock[];
  /** Recorded right after building; nothing changes it later. */
  readonly requiredConsts: readonly ItemConstant[];
  /** Recorded after drop elaboration, and empty before. */
  readonly mentionedItems: readonly MentionedItem[];
  /** Bodies without arguments, each of which returns a reference to an extended temporary. */
  readonly promoteds: readonly Body[];
  readonly span: Span;
}

export interface ClosureInfo {
  readonly def: ClosureDef;
  readonly kind: "Fn" | "FnMut" | "FnOnce";
  /** The types of the closure's fields, in terms of its parent's generic parameters. */
  readonly captureTypes: readonly Ty[];
}

export function placeTy(body: Pick<Body, "locals">, place: Place): Ty {
  return place.projections.at(-1)?.ty ?? body.locals[place.local]!.ty;
}

export function operandTy(body: Pick<Body, "locals">, operand: Operand): Ty {
  return "place" in operand ? placeTy(body, operand.place) : operand.ty;
}
