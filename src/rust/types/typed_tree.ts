// The typed tree: a body after inference, with every implicit step written out. Coercions, autoderef and autoref are
// nodes; methods and overloaded operators are calls; `for`, `while`, `?`, ranges and destructuring assignments are
// desugared. Types are normalised, and hold no inference variables.
import type { Span } from "../../diagnostics/mod.ts";
import type { BodyOwner, ClosureDef, ConstDef, InlineConstDef, Local, StaticDef, VariantDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { Ty } from "./ty.ts";

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; ty: Ty; span: Span } & Fields;

/** The arguments written for a function's or type's own parameters, for their lifetimes. */
export interface Turbofish {
  writtenArgs?: ast.GenericArgs | null;
}

export type Coercion =
  /** Of a reference, raw pointer or smart pointer; also from one `dyn` to another. */
  | "unsize"
  | "reifyFn"
  | "closureToFn"
  /** Between function pointers or raw pointers; the bits stay the same. */
  | "retype"
  | "neverToAny";

/** How a call was written. The last two are not in the source at all. */
export type CallSyntax = "call" | "method" | "operator" | "deref" | "index" | "callable" | "forLoop" | "try";

/** Identifies a loop or labelled block to the `break`s and `continue`s that leave it. */
export type JumpTarget = object;

/** What a `scalar` holds, the index of a variant, or the bytes of a `&str`. */
export type TableCell = bigint | Uint8Array;

export type Expr =
  /** An integer, bool or char (negative if written so, never wrapped), or a float's bits. */
  | Node<"scalar", { value: bigint }>
  /** A `&str`, `&[u8; N]` or `&CStr` literal; in a pattern also `&[u8]`. */
  | Node<"bytes", { value: Uint8Array }>
  /** A long array of plain data, with its leaves in the order written. */
  | Node<"table", { cells: readonly TableCell[] }>
  /** A function, or a tuple constructor that is not called at once; its type says which. */
  | Node<"fnItem", Turbofish>
  /** `def` may belong to a trait. */
  | Node<"namedConst", { def: ConstDef; args: readonly Ty[] }>
  | Node<"constParam", { param: Ty }>
  | Node<"inlineConst", { def: InlineConstDef }>
  /** Possibly a variable of an enclosing body, when inside a closure. */
  | Node<"local", { local: Local }>
  | Node<"static", { def: StaticDef }>
  /** Of a reference, raw pointer or `Box`. An overloaded `*x` is the `deref` of a call. */
  | Node<"deref", { operand: Expr }>
  /** `index` counts in order of declaration. */
  | Node<"field", { base: Expr; index: number }>
  /** An array or slice by `usize`. An overloaded `x[i]` is the `deref` of a call. */
  | Node<"index", { base: Expr; index: Expr }>
  /** `isImplicit` for autoref and reborrows. */
  | Node<"borrow", { isMut: boolean; isRaw: boolean; isImplicit: boolean; operand: Expr }>
  | Node<"unary", { operator: "-" | "!"; operand: Expr }>
  /** On scalars; comparisons also on raw and function pointers. */
  | Node<"binary", { operator: ast.ArithmeticOperator | ast.ComparisonOperator; left: Expr; right: Expr }>
  | Node<"logical", { operator: "&&" | "||"; left: Expr; right: Expr }>
  | Node<"assign", { target: Expr; value: Expr }>
  | Node<"compoundAssign", { operator: ast.ArithmeticOperator; target: Expr; value: Expr }>
  /**
   * `as` among numbers, bool, char, fieldless enums, raw pointers and function pointers. Where a coercion did all the
   * work, the operand already has the cast's type.
   */
  | Node<"cast", { operand: Expr; annotation: ast.Type }>
  | Node<"coerce", { coercion: Coercion; operand: Expr }>
  /**
   * `callee` is a function item or pointer, or else a closure: then it is the place or value of the closure itself,
   * to be borrowed or moved as the closure's kind demands. Other callables go through `Fn::call` and its siblings.
   * `nameSpan` is the method's name or the operator.
   */
  | Node<"call", { callee: Expr; args: Expr[]; syntax: CallSyntax; nameSpan: Span }>
  | Node<"tuple", { elements: Expr[] }>
  | Node<"array", { elements: Expr[] }>
  /** The count is in the type. */
  | Node<"repeat", { element: Expr }>
  /** A struct, variant or union, also when written as a call. Fields stand in order of evaluation. */
  | Node<"adt", { variant: VariantDef; fields: FieldInit[]; base: Expr | null } & Turbofish>
  | Node<"closure", { def: ClosureDef }>
  | Node<"block", { statements: Statement[]; tail: Expr | null; isUnsafe: boolean; target: JumpTarget | null }>
  /** `while c { b }` is `loop { if c { b } else { break } }`. */
  | Node<"if", { condition: Expr; then: Expr; otherwise: Expr | null }>
  /** Only in a condition or guard, alone or under `&&`. */
  | Node<"let", { pattern: Pattern; scrutinee: Expr }>
  | Node<"match", { scrutinee: Expr; arms: Arm[]; syntax: "match" | "forLoop" | "try" }>
  | Node<"loop", { body: Expr; target: JumpTarget }>
  | Node<"break", { target: JumpTarget; value: Expr | null }>
  | Node<"continue", { target: JumpTarget }>
  | Node<"return", { value: Expr | null }>
  /** Field indices from `container` inwards. */
  | Node<"offsetOf", { container: Ty; fields: number[] }>;

export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

export interface FieldInit {
  readonly index: number;
  value: Expr;
}

export interface Arm {
  pattern: Pattern;
  guard: Expr | null;
  body: Expr;
  readonly span: Span;
}

export type Statement =
  | { readonly kind: "expr"; expr: Expr; readonly span: Span }
  | {
    readonly kind: "let";
    pattern: Pattern;
    init: Expr | null;
    otherwise: Expr | null;
    /** As written, for its lifetimes. */
    readonly annotation: ast.Type | null;
    readonly span: Span;
  };

export interface FieldPattern {
  readonly index: number;
  pattern: Pattern;
}

/** `ty` is the type of the value matched. Default binding modes are written out as `deref` and `mode`. */
export type Pattern =
  | Node<"wild">
  /** `isMut` is the variable's own `mut`. */
  | Node<"binding", { local: Local; mode: "value" | "ref" | "refMut"; isMut: boolean; subpattern: Pattern | null }>
  | Node<"deref", { inner: Pattern }>
  /** A tuple (`variant` is null), struct, union or enum variant. Fields left out match anything. */
  | Node<"fields", { variant: VariantDef | null; fields: FieldPattern[] }>
  /** Of an array or slice. `rest` is the `..`, as `wild` or a binding. */
  | Node<"slice", { prefix: Pattern[]; rest: Pattern | null; suffix: Pattern[] }>
  /** `value` is a `scalar`, `bytes`, `namedConst`, `constParam` or `inlineConst` of this type, not yet evaluated. */
  | Node<"constant", { value: Expr }>
  | Node<"range", { start: Expr | null; end: Expr | null; isInclusive: boolean }>
  | Node<"or", { alternatives: Pattern[] }>;

export interface TypedBody {
  readonly owner: BodyOwner;
  /** A closure's own environment is not among them. */
  readonly params: Pattern[];
  value: Expr;
  returnTy: Ty;
  /** For a closure: written with `move`. */
  readonly isMove: boolean;
  /** The `Fn` trait that a closure was expected to implement, which then fixes its kind. */
  readonly expectedKind: "Fn" | "FnMut" | "FnOnce" | null;
}
