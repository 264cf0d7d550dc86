// Joins the front end's stages and the evaluator into one session.
import {
  attempt,
  type Diagnostic,
  Failure,
  InputError,
  isStackOverflow,
  NO_SPAN,
  outermostCallSite,
  SourceMap,
  type SourceView,
  type Span,
  unsupported,
} from "../diagnostics/mod.ts";
import {
  createEvaluator,
  DEFAULT_MAX_MEMORY,
  DEFAULT_MAX_STEPS,
  type Evaluator,
  type EvaluatorOptions,
  Interrupted,
} from "../eval/mod.ts";
import { type PrefixRule, remapPath } from "../paths/mod.ts";
import { type Project, ToolchainMacros } from "../project/mod.ts";
import { closureInfo } from "../rust/captures/mod.ts";
import type { MacroRunner } from "../rust/expand/mod.ts";
import { closureSignature, hiddenType } from "../rust/infer/mod.ts";
import {
  type BodyFacts,
  type Crate,
  type CrateInput,
  type Def,
  type FileReader,
  type ImplDef,
  Queries,
  referenceTarget,
  type Resolver,
  type Session,
  type SessionOptions,
  type Target,
  TooGeneric,
} from "../rust/mod.ts";
import { createResolver } from "../rust/resolve/mod.ts";
import type { Group } from "../rust/syntax/mod.ts";
import { findInParts, forgetMonomorphicProofs, implTraitRef, Types } from "../rust/types/mod.ts";

export interface Settings extends Partial<Omit<EvaluatorOptions, "mode">> {
  readonly overflowChecks?: boolean;
  readonly pathRules?: readonly PrefixRule[];
  /** Fills the session's `expansions`. */
  readonly keepsExpansions?: boolean;
  /** As in `SessionOptions`. */
  readonly isForEditor?: boolean;
  /**
   * Called before the work on each item, with what `isolate` was told. It may throw `Interrupted`, which leaves the
   * session fit for use.
   */
  readonly checkpoint?: (doing: string, span: Span) => void;
}

/** A bug in kiln, met while working on one item. */
export interface Crash {
  /** Reads like "evaluating `A`". */
  readonly doing: string;
  readonly thrown: unknown;
}

/** An overflow is not remembered, so each link of a long chain of constants would follow the whole chain again. */
const MAX_OVERFLOWS = 32;

/** A query about a type has no span to give its failure, so the failure takes that of the item being worked on. */
function placedAt(failure: Failure, span: Span): Failure {
  const [only, other] = failure.diagnostics;
  return only?.span === NO_SPAN && only.level === "unsupported" && !other ? new Failure({ ...only, span }) : failure;
}

/** Whether every goal that the impl can match mentions one of `crates`, as the orphan rule demands. */
function staysWithin(impl: ImplDef, crates: ReadonlySet<Crate>): boolean {
  const header = attempt(() => implTraitRef(impl)!);
  return !(header instanceof Failure) &&
    header.args.some((arg) => findInParts(arg, ({ def }) => def !== null && crates.has(def.crate)));
}

export class JobSession implements Session, SourceView {
  readonly sources: SourceMap = new SourceMap();
  readonly queries: Queries = new Queries();
  readonly state: Session["state"] = new Map();
  readonly warnings: Session["warnings"] = [];
  readonly crashes: Crash[] = [];
  /** The constants made for `-e`, and how each was written. */
  readonly expressionTexts: Map<Def, string> = new Map();
  /** The output of the macros that the selected crates have used. */
  readonly expansions: Group[] = [];
  readonly bodies: BodyFacts = {
    closureCaptures: (def) => closureInfo(def).captureTypes,
    closureSignature,
    hiddenType,
  };
  readonly selected: readonly CrateInput[];
  readonly target: Target;
  readonly types: Types;
  readonly files: FileReader;
  readonly macros: MacroRunner | undefined;
  readonly options: SessionOptions;
  readonly resolver: Resolver;
  readonly evaluator: Evaluator;
  readonly #pathRules: readonly PrefixRule[];
  #overflows = 0;
  #exhaustion: Failure | undefined;

  constructor(readonly project: Project, mode: EvaluatorOptions["mode"], readonly settings: Settings = {}) {
    this.files = project.files;
    this.macros = project.toolchain && new ToolchainMacros(project.toolchain);
    this.selected = project.crates;
    this.target = project.target ?? referenceTarget();
    this.types = new Types(this);
    this.#pathRules = [...project.pathRules ?? [], ...settings.pathRules ?? []];
    this.options = {
      overflowChecks: settings.overflowChecks,
      allowsConstPrinting: mode === "eval",
      stopsAtUnsafety: mode !== "check",
      isForEditor: settings.isForEditor,
      marksEveryVariable: settings.showsLocals,
      onExpansion: settings.keepsExpansions ? (output) => this.expansions.push(output) : undefined,
      macroPath: (path) => remapPath(this.#pathRules, path, "macro"),
    };
    this.resolver = createResolver(this);
    this.evaluator = this.newEvaluator({ mode });
  }

  /** One that shares no value with any other. */
  newEvaluator(overrides: Pick<EvaluatorOptions, "mode" | "profiler">): Evaluator {
    const { settings } = this;
    return createEvaluator({
      ...settings,
      ...overrides,
      optimizationLevel: settings.optimizationLevel ?? 2,
      maxSteps: settings.maxSteps ?? DEFAULT_MAX_STEPS,
      maxMemory: settings.maxMemory ?? DEFAULT_MAX_MEMORY,
    });
  }

  /**
   * Drops `changed`, the crates that use them, and all that was computed about those; the rest stays. Returns the
   * crates dropped, or null if their traces may lie in what stays: then the session is of no more use.
   */
  forget(changed: readonly Crate[]): ReadonlySet<Crate> | null {
    const { resolver, sources } = this;
    if (this.crashes.length > 0 || this.#overflows > 0) return null;
    // A query warns only when it is computed, so a crate with a warning has to be computed again.
    const warned = new Set(this.warnings.splice(0).map(({ span }) => sources.fileAt(outermostCallSite(span).lo)));
    const withWarnings = resolver.knownCrates().filter(({ sourceFiles }) => sourceFiles.some((f) => warned.has(f)));
    if (withWarnings.some(({ isLibrary }) => isLibrary)) return null;
    const { crates, foreignImpls } = resolver.forget([...changed, ...withWarnings]);
    if (!foreignImpls.every((impl) => staysWithin(impl, crates))) return null;
    this.types.forget(crates);
    this.evaluator.forget(crates);
    forgetMonomorphicProofs(this);
    sources.retain(new Set(resolver.knownCrates().flatMap(({ sourceFiles }) => sourceFiles)));
    this.expressionTexts.clear();
    this.expansions.length = 0;
    return crates;
  }

  displayPath(path: string): string {
    return remapPath(this.#pathRules, path, "diagnostics");
  }

  /** Nightly features change what is allowed, so with one in use only a failed evaluation is surely an error. */
  allowForNightly(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const feature = this.resolver.nightlyFeature();
    return diagnostics.map((diagnostic) => {
      const { level, code, message, span } = diagnostic;
      if (!feature || level !== "error" || code === "E0080" || /^[a-z]/.test(code ?? "")) return diagnostic;
      const notes = [{ level: "note", message: "the features are turned on here", span: feature.span }] as const;
      return unsupported(span, "nightly features", { label: `without them, ${message}`, notes });
    });
  }

  /** Runs the work on one item, so that whatever goes wrong spares the others. A crash gives an empty failure. */
  isolate<T>(span: Span, doing: string, action: () => T): T | Failure {
    if (this.#exhaustion) return this.#exhaustion;
    this.settings.checkpoint?.(doing, span);
    try {
      return action();
    } catch (thrown) {
      if (thrown instanceof Failure) return placedAt(thrown, span);
      if (thrown instanceof Interrupted || thrown instanceof InputError) throw thrown;
      // Only a program with a type error that kiln does not look for gets this far with such a type.
      if (thrown instanceof TooGeneric) {
        return new Failure(unsupported(span, "a type here that has no concrete meaning"));
      }
      if (isStackOverflow(thrown)) {
        if (++this.#overflows === MAX_OVERFLOWS) {
          this.#exhaustion = new Failure(
            unsupported(span, `going on after running out of stack ${MAX_OVERFLOWS} times`),
          );
        }
        return new Failure(unsupported(span, "nesting this deep", { label: `it ran out of stack while ${doing}` }));
      }
      this.crashes.push({ doing, thrown });
      return new Failure();
    }
  }
}
