// The state of inference for one body with its closures and inline consts, and the steps that every part uses.
import { type Details, type Diagnostic, error, Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { BodyOwner, ClosureDef, ItemDef, Local } from "../defs.ts";
import type { Session } from "../session.ts";
import type { ast } from "../syntax/mod.ts";
import {
  ancestry,
  BINDERS,
  type BodyInProgress,
  causeAt,
  displayTy,
  environmentOf,
  explainUnmet,
  type Expr,
  type FnPtrTy,
  fnSigOf,
  type Goal,
  goalFor,
  HAS_ALIAS,
  HAS_ERROR,
  HAS_INFER,
  HAS_OPAQUE,
  isUnknown,
  ItemLowering,
  mayBindLifetimes,
  type OpaqueDefiner,
  type Predicate,
  predicatesOf,
  requireDynCompatible,
  resolve,
  shallow,
  Solver,
  substitute,
  type Ty,
  type TypedBody,
  type Types,
  type Unifier,
} from "../types/mod.ts";
import { restsOnLifetimes } from "./doubts.ts";
import type { Expectation } from "./expectation.ts";
import { OwnOpaques } from "./own_opaques.ts";
import { PendingGoals } from "./pending_goals.ts";

export type AstExpr<Kind extends ast.Expr["kind"]> = Extract<ast.Expr, { kind: Kind }>;
export type ExprChecker = (cx: BodyContext, expr: ast.Expr, expected: Expectation | null) => Expr;

/** A loop or labelled block whose inside is being checked. */
export interface Breakable {
  /** Null where `break` takes no value. */
  readonly addValue: ((value: Expr, store: (coerced: Expr) => void) => void) | null;
  readonly expected: Expectation | null;
  isLeft: boolean;
}

export class BodyContext implements BodyInProgress {
  readonly session: Session;
  readonly types: Types;
  readonly solver: Solver;
  readonly table: Unifier;
  readonly goals: PendingGoals;
  readonly lowering: ItemLowering;
  readonly errors: Diagnostic[] = [];
  readonly bodies: Map<BodyOwner, TypedBody> = new Map();
  readonly localTypes: Map<Local, Ty> = new Map();
  /** What variables were declared with, where that is a function named by its path. */
  readonly functionAliases: Map<Local, Expr> = new Map();
  readonly closureSignatures: Map<ClosureDef, FnPtrTy> = new Map();
  /** Null unless the owner is a function that returns `impl Trait`. */
  readonly opaques: OwnOpaques | null;
  readonly defineOpaque: OpaqueDefiner | null;
  readonly breakables: Map<ast.Expr, Breakable> = new Map();
  /** Overloaded operators that are built-in ones after all if their operands turn out to be scalars. */
  readonly builtinForms: Map<Expr, () => Expr | null> = new Map();
  /** Checked after fallback, so that a cast is a weaker hint than the default type of a literal. */
  readonly pendingCasts: (() => void)[] = [];
  /** Run when the whole body has been seen, while goals can still decide the types of literals. */
  readonly lateChecks: (() => void)[] = [];
  /** Run when inference is over. */
  readonly finalChecks: (() => void)[] = [];
  /** Null in a constant. */
  returnTy: Ty | null = null;
  /** In a closure or an inline const. */
  isNested = false;
  /** Whether the code checked last cannot complete. */
  diverges = false;
  /** What was approximated in a way that could lead to a false type error. Completes "kiln does not support …". */
  doubt: string | null = null;
  readonly #defaults: [variable: Ty, fallback: Ty][] = [];

  constructor(readonly owner: BodyOwner, private readonly checker: ExprChecker) {
    this.session = owner.crate.session;
    this.types = this.session.types;
    this.opaques = owner.kind === "fn" && fnSigOf(owner).output.flags & HAS_OPAQUE ? new OwnOpaques(owner) : null;
    this.defineOpaque = this.opaques?.define ?? null;
    this.solver = new Solver(environmentOf(owner, this.session), this);
    this.table = this.solver.table;
    this.goals = new PendingGoals(this.solver, (goal) => this.#onUnmet(goal));
    this.lowering = new ItemLowering(owner, () => this.table.fresh());
  }

  closureSignature(def: ClosureDef): FnPtrTy | undefined {
    return this.closureSignatures.get(def);
  }

  check(expr: ast.Expr, expected: Expectation | null = null): Expr {
    const divergedBefore = this.diverges;
    this.diverges = false;
    let checked: Expr;
    try {
      checked = this.checker(this, expr, expected);
    } catch (thrown) {
      this.absorb(thrown);
      checked = this.errorExpr(expr.span);
    }
    this.diverges ||= divergedBefore || shallow(checked.ty).kind === "never";
    return checked;
  }

  /** Records a failure's errors so that checking can go on. Past a gap in kiln it cannot: errors might be false. */
  absorb(thrown: unknown): void {
    if (!(thrown instanceof Failure) || thrown.diagnostics.some(({ level }) => level !== "error")) throw thrown;
    for (const diagnostic of thrown.diagnostics) if (!this.errors.includes(diagnostic)) this.errors.push(diagnostic);
  }

  report(code: string | null, span: Span, message: string, details?: Details): void {
    this.errors.push(error(code, span, message, details));
  }

  reportMismatch(span: Span, expected: Ty, found: Ty): void {
    if ((resolve(expected).flags | resolve(found).flags) & HAS_ERROR) return;
    if (shallow(expected).kind === "adt" && mayBindLifetimes(expected) && mayBindLifetimes(found)) this.doubt = BINDERS;
    this.report("E0308", span, `expected \`${displayTy(expected)}\`, found \`${displayTy(found)}\``, {
      label: `this is \`${displayTy(found)}\``,
    });
  }

  /** Makes the types equal, or reports that they differ. */
  demand(span: Span, expected: Ty, found: Ty): boolean {
    if (this.table.unify(expected, found)) return true;
    this.reportMismatch(span, expected, found);
    return false;
  }

  freshNumber(sort: "int" | "float"): Ty {
    const variable = this.table.fresh(sort);
    this.#defaults.push([variable, sort === "int" ? this.types.i32 : this.types.f64]);
    return variable;
  }

  /** Notes that only a `!` has flowed into `ty` so far. */
  markDiverging(ty: Ty): void {
    this.fallBackTo(ty, this.owner.crate.edition >= 2024 ? this.types.never : this.types.unit);
  }

  fallBackTo(ty: Ty, fallback: Ty): void {
    if (isUnknown(ty)) this.#defaults.push([ty, fallback]);
  }

  applyFallback(): void {
    this.goals.run();
    const defaults = this.#defaults.splice(0);
    for (const [ty, fallback] of defaults) if (shallow(ty).kind === "infer") this.table.unify(ty, fallback);
    this.goals.run();
  }

  runPendingCasts(): void {
    for (const check of this.pendingCasts.splice(0)) check();
    this.goals.run();
  }

  normalize(ty: Ty, span: Span): Ty {
    return ty.flags & (HAS_ALIAS | HAS_OPAQUE) ? this.solver.normalize(ty, causeAt(span), this.goals.queue) : ty;
  }

  instantiate(ty: Ty, args: readonly Ty[], span: Span): Ty {
    return this.normalize(substitute(ty, args), span);
  }

  lowerType(node: ast.Type): Ty {
    try {
      const ty = this.lowering.type(node);
      requireDynCompatible(ty, node.span);
      return this.normalize(ty, node.span);
    } catch (thrown) {
      this.absorb(thrown);
      return this.types.error;
    }
  }

  require(predicate: Predicate, span: Span): void {
    this.goals.queue.push(goalFor(predicate, causeAt(span)));
  }

  /** Demands the `where` clauses of an item that is used with `args`. */
  requireClauses(def: ItemDef, args: readonly Ty[], span: Span): void {
    if (args.length > 0) this.solver.require(predicatesOf(def), args, causeAt(span), this.goals.queue);
  }

  mayHold(predicate: Predicate, span: Span): boolean {
    return this.solver.mayHold([goalFor(predicate, causeAt(span))]);
  }

  /** Null if the predicate may hold. Binds nothing. */
  whyNot(predicate: Predicate, span: Span): Diagnostic | null {
    return this.table.probe(() => {
      const unmet = this.solver.solve([goalFor(predicate, causeAt(span))]);
      return unmet && explainUnmet(unmet);
    });
  }

  /** The outermost constructor of `ty`, as far as pending goals can tell it. */
  settle(ty: Ty): Ty {
    if (ty.flags & HAS_INFER) this.goals.run();
    return shallow(ty);
  }

  /** As `settle`, where checking cannot go on without knowing. */
  known(ty: Ty, span: Span): Ty {
    if (isUnknown(this.settle(ty))) this.runPendingCasts();
    if (!isUnknown(ty)) return shallow(ty);
    if (this.errors.length > 0) return this.types.error;
    throw cannotInfer(span);
  }

  /** Stands in for an expression whose mistake has been reported. */
  errorExpr(span: Span): Expr {
    return { kind: "tuple", ty: this.types.error, span, elements: [] };
  }

  unitExpr(span: Span): Expr {
    return { kind: "tuple", ty: this.types.unit, span, elements: [] };
  }

  #onUnmet(goal: Goal): void {
    if (ancestry(goal).some(restsOnLifetimes)) this.doubt = "this associated type, which depends on a lifetime";
    this.absorb(new Failure(explainUnmet(goal)));
    if (goal.predicate.term) this.table.unify(goal.predicate.term, this.types.error);
  }
}

/** Not an error: an impl that our library lacks could have settled the type. */
export function cannotInfer(span: Span): Failure {
  return new Failure(unsupported(span, "inferring this type", { label: "a type annotation would settle it" }));
}
