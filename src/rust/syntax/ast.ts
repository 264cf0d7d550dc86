// The syntax tree. The parser leaves `macro` nodes in it; the resolver replaces them, drops what `cfg` excludes, and
// fills in the fields marked "Resolved". Every node has one place in one tree, so later stages may key tables by it.
import type { Diagnostic, Edition, Span } from "../../diagnostics/mod.ts";
import type { AnonConstDef, ClosureDef, InlineConstDef, Local, NameScope, PathResolution } from "../defs.ts";
import type { Item } from "./ast_items.ts";
import type { Group, TokenTree } from "./token.ts";

export type * from "./ast_items.ts";

export interface Ident {
  readonly name: string;
  readonly span: Span;
}

export interface Attribute {
  /** The path joined by `::`, with any `unsafe(…)` wrapper removed. Doc comments are `doc`. */
  readonly name: string;
  /** What follows the path: nothing, one group, or `=` and a value. */
  readonly args: readonly TokenTree[];
  readonly isInner: boolean;
  readonly span: Span;
}

export interface MacroCall {
  readonly path: Path;
  readonly args: Group;
  readonly span: Span;
}

/** What could not be parsed, expanded or resolved. It harms only the queries that reach it. */
export interface Broken {
  readonly kind: "broken";
  readonly diagnostic: Diagnostic;
  readonly span: Span;
}

export interface Path {
  /** `<T>::…` or `<T as Trait>::…`; `segments` then holds only what follows the `>`. */
  qualifier: { type: Type; trait: Path | null } | null;
  readonly isGlobal: boolean;
  readonly segments: PathSegment[];
  readonly span: Span;
  /** For a `path` fragment used as a type: the edition of the macro that did so. */
  typeEdition?: Edition;
  /** Resolved. Stays null when there is a qualifier. */
  resolution: PathResolution | null;
  /** Resolved: where to look for traits, for the segments that depend on types. */
  scope: NameScope | null;
}

export interface PathSegment extends Ident {
  /** `Fn(A, B) -> C` is parsed as `Fn<(A, B), Output = C>`. */
  args: GenericArgs | null;
}

export interface GenericArgs {
  /** The parser takes a bare name for a type; the resolver turns it into a `const` if that is what it names. */
  readonly args: (Type | ConstArg)[];
  readonly lifetimes: Ident[];
  readonly constraints: AssocConstraint[];
  readonly span: Span;
}

/** `Item = T` or `Item: Bound`. */
export interface AssocConstraint {
  readonly name: PathSegment;
  type: Type | null;
  readonly bounds: Bound[];
}

/** An array length, const argument or discriminant. `_` is an `underscore` expression. */
export interface ConstArg {
  readonly kind: "const";
  expr: Expr;
  readonly span: Span;
  /** Resolved, and `expr` with it. */
  def: AnonConstDef | null;
}

/** `use<…>` lists and `for<…>` binders are parsed and dropped. */
export type Bound =
  | { readonly kind: "trait"; readonly path: Path; readonly isMaybe: boolean; readonly span: Span }
  | { readonly kind: "lifetime"; readonly name: string; readonly span: Span };

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Fields;

export type Type =
  | Node<"path", { path: Path }>
  | Node<"ref", { lifetime: Ident | null; isMut: boolean; pointee: Type }>
  | Node<"ptr", { isMut: boolean; pointee: Type }>
  | Node<"array", { element: Type; length: ConstArg }>
  | Node<"slice", { element: Type }>
  | Node<"tuple", { elements: Type[] }>
  /** `inputAttrs` go with `inputs`, until the resolver has dropped those that `cfg` excludes. */
  | Node<
    "fn",
    {
      inputs: Type[];
      inputAttrs?: (readonly Attribute[])[];
      output: Type | null;
      isUnsafe: boolean;
      abi: string;
      isVariadic: boolean;
    }
  >
  /** Also `A + B` without `dyn`. A lone bare trait stays a `path`. */
  | Node<"dyn", { bounds: Bound[] }>
  | Node<"impl", { bounds: Bound[] }>
  | Node<"never">
  | Node<"infer">
  | Node<"macro", { call: MacroCall }>
  | Broken;

export type Literal =
  | { readonly kind: "int"; readonly value: bigint; readonly suffix: string }
  /** `digits` has no underscores and no suffix. `1f32` is a float. */
  | { readonly kind: "float"; readonly digits: string; readonly suffix: string }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "char" | "byte"; readonly value: number }
  | { readonly kind: "str"; readonly value: string }
  /** A C string's bytes include the final NUL. */
  | { readonly kind: "byteStr" | "cStr"; readonly value: Uint8Array };

export type UnaryOperator = "-" | "!" | "*";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

export interface FieldInit {
  readonly attrs: readonly Attribute[];
  /** Digits for a tuple field. */
  readonly name: Ident;
  value: Expr;
}

export interface Arm {
  readonly attrs: readonly Attribute[];
  pattern: Pattern;
  guard: Expr | null;
  body: Expr;
  readonly span: Span;
}

export interface ClosureParam {
  readonly attrs: readonly Attribute[];
  pattern: Pattern;
  type: Type | null;
}

/** What `break` and `continue` refer to. */
export type Breakable = Extract<Expr, { kind: "loop" | "while" | "for" | "block" }>;

export type Expr =
  | Node<"literal", { literal: Literal }>
  | Node<"path", { path: Path }>
  | Node<"unary", { operator: UnaryOperator; operand: Expr }>
  | Node<"binary", { operator: BinaryOperator; left: Expr; right: Expr; operatorSpan: Span }>
  | Node<"assign", { target: Expr; value: Expr }>
  | Node<"compoundAssign", { operator: ArithmeticOperator; target: Expr; value: Expr; operatorSpan: Span }>
  | Node<"borrow", { isMut: boolean; isRaw: boolean; operand: Expr }>
  | Node<"cast", { operand: Expr; type: Type }>
  | Node<"call", { callee: Expr; args: Expr[] }>
  /** `scope` is resolved. */
  | Node<"methodCall", { receiver: Expr; method: PathSegment; args: Expr[]; scope: NameScope | null }>
  | Node<"field", { base: Expr; name: Ident }>
  | Node<"index", { base: Expr; index: Expr }>
  | Node<"range", { start: Expr | null; end: Expr | null; isInclusive: boolean }>
  | Node<"tuple", { elements: Expr[] }>
  | Node<"array", { elements: Expr[] }>
  | Node<"repeat", { element: Expr; count: ConstArg }>
  /** `hasRest` is the bare `..` of a destructuring assignment. */
  | Node<"struct", { path: Path; fields: FieldInit[]; base: Expr | null; hasRest: boolean }>
  | Node<"paren", { inner: Expr }>
  | Node<"block", { block: Block; label: Ident | null; isUnsafe: boolean }>
  /** `def` is resolved. */
  | Node<"constBlock", { block: Block; def: InlineConstDef | null }>
  /** `body` is a closure without parameters: an `async` block captures and returns as one does. */
  | Node<"async", { body: Expr }>
  | Node<"await", { operand: Expr }>
  | Node<"if", { condition: Expr; then: Block; otherwise: Expr | null }>
  | Node<"let", { pattern: Pattern; scrutinee: Expr }>
  | Node<"match", { scrutinee: Expr; arms: Arm[] }>
  | Node<"loop", { body: Block; label: Ident | null }>
  | Node<"while", { condition: Expr; body: Block; label: Ident | null }>
  | Node<"for", { pattern: Pattern; iterable: Expr; body: Block; label: Ident | null }>
  /** `target` is resolved. */
  | Node<"break", { label: Ident | null; value: Expr | null; target: Expr | null }>
  | Node<"continue", { label: Ident | null; target: Expr | null }>
  | Node<"return", { value: Expr | null }>
  | Node<"try", { operand: Expr }>
  /** `def` is resolved. */
  | Node<
    "closure",
    {
      params: ClosureParam[];
      output: Type | null;
      body: Expr;
      isMove: boolean;
      isAsync: boolean;
      def: ClosureDef | null;
    }
  >
  | Node<"underscore">
  | Node<"offsetOf", { type: Type; fields: Ident[] }>
  /** An expression under outer attributes. The resolver unwraps it. */
  | Node<"attributed", { attrs: readonly Attribute[]; inner: Expr }>
  | Node<"macro", { call: MacroCall }>
  | Broken;

export interface Block {
  /** From the parser, a final expression is a last `expr` statement without a semicolon. */
  statements: Statement[];
  /** Resolved: the final expression, taken out of `statements`. */
  tail: Expr | null;
  readonly span: Span;
}

/** After resolution only `let`, `expr` and `broken` remain. */
export type Statement =
  | Node<
    "let",
    { attrs: readonly Attribute[]; pattern: Pattern; type: Type | null; init: Expr | null; otherwise: Block | null }
  >
  | Node<"expr", { attrs: readonly Attribute[]; expr: Expr; hasSemicolon: boolean }>
  | Node<"item", { item: Item }>
  | Node<"macro", { attrs: readonly Attribute[]; call: MacroCall; hasSemicolon: boolean }>
  | Broken;

export interface FieldPattern {
  readonly attrs: readonly Attribute[];
  readonly name: Ident;
  pattern: Pattern;
}

/** Parentheses leave no node. */
export type Pattern =
  | Node<"wild">
  | Node<"rest">
  /**
   * `local` is resolved, and shared by the alternatives of an or-pattern. A name that turns out to be a constant or a
   * unit constructor becomes a `path`. In `ref mut x`, `isMut` belongs to the reference.
   */
  | Node<"binding", { name: Ident; isRef: boolean; isMut: boolean; subpattern: Pattern | null; local: Local | null }>
  /** A literal, a negated literal or a `constBlock`. */
  | Node<"value", { expr: Expr }>
  | Node<"range", { start: Expr | null; end: Expr | null; isInclusive: boolean }>
  | Node<"path", { path: Path }>
  | Node<"tupleStruct", { path: Path; elements: Pattern[] }>
  | Node<"struct", { path: Path; fields: FieldPattern[]; hasRest: boolean }>
  | Node<"tuple", { elements: Pattern[] }>
  | Node<"slice", { elements: Pattern[] }>
  | Node<"ref", { isMut: boolean; inner: Pattern }>
  | Node<"or", { alternatives: Pattern[] }>
  | Node<"macro", { call: MacroCall }>
  | Broken;
