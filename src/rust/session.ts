// One run of the front end, and the seams between its stages. Every `Def` reaches it through `def.crate.session`.
import type { Diagnostic, Edition, Failure, SourceFile, SourceMap, Span } from "../diagnostics/mod.ts";
import type { ConstEvaluator } from "./const_value.ts";
import type { CrateFlags } from "./crate_flags.ts";
import type {
  AssocDef,
  ClosureDef,
  ConstDef,
  Def,
  FnDef,
  ImplDef,
  ItemDef,
  ModuleDef,
  NameScope,
  StaticDef,
  TraitDef,
} from "./defs.ts";
import type { MacroRunner } from "./expand/mod.ts";
import type { Queries } from "./query.ts";
import type { ast, Group } from "./syntax/mod.ts";
import type { Target } from "./target.ts";
import type { FnPtrTy, OpaqueSite, Ty, Types } from "./types/mod.ts";

/** How the front end reads files, since it does no I/O itself. */
export interface FileReader {
  /** Null if there is no such file. Throws an `Error` with a plain reason if it cannot be read. */
  readBytes(path: string): Uint8Array | null;
}

/** What rustc's command line would say about one crate. */
export interface CrateInput extends CrateFlags {
  readonly name: string;
  readonly rootPath: string;
  /** Stands in for the contents of `rootPath`. */
  readonly rootText?: string;
  readonly edition: Edition;
  readonly crateType: "lib" | "bin" | "proc-macro";
  /** Beside the target's: `name` or `name="value"`. */
  readonly cfg: readonly string[];
  /** By the name this crate uses for each. A dependency is read only when a path reaches it. */
  readonly externs: ReadonlyMap<string, CrateInput>;
  /** For `env!` and `option_env!`. */
  env(name: string): string | undefined;
  /** Settings that a build script, which was not run, might change. What reads one is `unsupported`. */
  readonly unknowns?: { readonly missing: string; cfg(name: string): boolean; env(name: string): boolean };
}

export const DEFAULT_RECURSION_LIMIT = 128;

export interface Crate {
  readonly name: string;
  readonly edition: Edition;
  /** kiln's embedded library: one crate that `core`, `alloc` and `std` all name. */
  readonly isLibrary: boolean;
  /** One of the session's `selected` crates, as opposed to a mere dependency. */
  readonly isSelected: boolean;
  readonly input: CrateInput;
  readonly session: Session;
  readonly root: ModuleDef;
  /** `#![recursion_limit]`, or the default. */
  readonly recursionLimit: number;
  /** The source files that it has read so far. */
  readonly sourceFiles: readonly SourceFile[];
  /** Every path that it has asked the `FileReader` for, present or not. */
  readonly askedPaths: ReadonlySet<string>;
}

export interface SessionOptions {
  /** Overrules each crate's own. */
  readonly overflowChecks?: boolean;
  /** Lets const code call `dbg!` and `println!`, which rustc refuses. */
  readonly allowsConstPrinting: boolean;
  /** Gives every variable storage markers, not just the borrowed ones, so that its scope shows in MIR. */
  readonly marksEveryVariable?: boolean;
  /** A missing `unsafe` stops evaluation. A check of the whole crate reports it apart, and evaluates on. */
  readonly stopsAtUnsafety: boolean;
  /**
   * An editor shows values although it checks, checks the same crate again and again, and leaves the mistakes in
   * run-time code to rust-analyzer.
   */
  readonly isForEditor?: boolean;
  /** Told of the output of each `macro_rules!` and procedural macro that a selected crate uses. */
  readonly onExpansion?: (output: Group) => void;
  /** The path that `file!()` and `Location` give for a source file. */
  macroPath(path: string): string;
}

export interface Session {
  readonly sources: SourceMap;
  readonly files: FileReader;
  /** Absent if procedural macros cannot be run. */
  readonly macros?: MacroRunner;
  readonly target: Target;
  readonly options: SessionOptions;
  readonly resolver: Resolver;
  readonly evaluator: ConstEvaluator;
  readonly bodies: BodyFacts;
  /** The crates that the user asked about. None of them is "the current one". */
  readonly selected: readonly CrateInput[];
  readonly types: Types;
  readonly queries: Queries;
  /** For `perSession` alone. */
  readonly state: Map<object, unknown>;
  /** Warnings met so far, for the command to show. Errors travel as `Failure`s. */
  readonly warnings: Diagnostic[];
  /** Runs the work on one item, so that whatever goes wrong spares the others. `doing` reads like "checking `f`". */
  isolate<T>(span: Span, doing: string, action: () => T): T | Failure;
}

/** What types need to know that only a body can tell. */
export interface BodyFacts {
  /** In terms of the generic parameters of the closure's parent, like all that follow. */
  closureCaptures(def: ClosureDef): readonly Ty[];
  closureSignature(def: ClosureDef): FnPtrTy;
  /** The type behind a function's `impl Trait`. */
  hiddenType(def: FnDef, site: OpaqueSite): Ty;
}

export interface LintRegion {
  readonly crate: Crate;
  readonly span: Span;
  readonly attrs: readonly ast.Attribute[];
}

/** Macro expansion and name resolution, on demand. Every answer is memoised. */
export interface Resolver {
  /** Reads and expands the crate's modules. A root that cannot be read is one of its `itemDiagnostics`. */
  crateOf(input: CrateInput): Crate;
  /**
   * Expands and resolves, in place, all of `def.item` but a body or members: generics, parameter patterns, types,
   * bounds, fields, discriminants. What fails is left as a `broken` node or target.
   */
  resolveSignature(def: ItemDef): void;
  /** The expanded and resolved body or initialiser; null if there is none. Resolves the signature too. */
  body(def: FnDef | ConstDef | StaticDef): ast.Expr | null;
  /** The members of a trait or impl, after `cfg` and macros. */
  members(def: TraitDef | ImplDef): readonly AssocDef[];
  /** Those of `members` that have this name. Fails if one may be hidden by a syntax error or a failed macro. */
  membersNamed(def: TraitDef | ImplDef, name: string): readonly AssocDef[];
  /** The inherent impls that may declare `name` for types with this head; never misses one. */
  inherentImpls(head: TypeHead, name: string): readonly ImplDef[];
  /** The impls of `trait` that may apply to types with this head, blanket impls included; all of them for null. */
  traitImpls(trait: TraitDef, head: TypeHead | null): readonly ImplDef[];
  /** Whether `user` can see the impls of `other`: its own, the library's, and those of the crates that it has named. */
  seesImplsOf(user: Crate, other: Crate): boolean;
  /** Why `def` may have impls that kiln cannot see, such as a procedural derive; else null. */
  hiddenImplsReason(def: Def): string | null;
  /** A `#![feature]` attribute of a crate that has been read, if there is one. */
  nightlyFeature(): ast.Attribute | undefined;
  /** The scope in which `def` is written. */
  scopeOf(def: Def): NameScope;
  /** A type, trait or module (`ops::Add`), or else a value (`mem::drop`), of the library by its public path. */
  libraryItem(path: string): Def;
  /** Every item of a crate in source order, members included; with `inBodies`, also derived impls and inner items. */
  items(crate: Crate, inBodies: boolean): readonly ItemDef[];
  /**
   * What went wrong outside any signature or body of `crate`: syntax, item macros, imports, module files. With
   * `onlyLostItems` no import is resolved, which leaves the faults by which `items` may lack something.
   */
  itemDiagnostics(crate: Crate, onlyLostItems?: boolean): readonly Diagnostic[];
  /** The statements, expressions and arms resolved so far that set a lint's level. */
  lintRegions(): readonly LintRegion[];
  /** A constant at the root of `crate` whose type is `_` and whose initialiser is `text`. */
  defineExpression(crate: Crate, text: string): ConstDef;
  /** Every crate that has been named so far, the library included. */
  knownCrates(): readonly Crate[];
  /**
   * Drops `crates` and all that have named one of them, so that each is read anew when it is next wanted. Returns them
   * all, and those of their impls that a question about other crates' traits and types may have been answered with.
   */
  forget(crates: readonly Crate[]): { crates: ReadonlySet<Crate>; foreignImpls: readonly ImplDef[] };
}

/**
 * The outermost constructor of a type: a struct, enum or union, the principal trait of a `dyn`, a primitive's name
 * (`u8`, `str`), or one of `array`, `slice`, `tuple`, `ref`, `ptr`, `fn`, `never`. `other` fits only blanket impls.
 */
export type TypeHead = Def | string;
