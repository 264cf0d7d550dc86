// The state that all parts of MIR building share.
import { type Diagnostic, Failure, type Span, unsupported } from "../../../diagnostics/mod.ts";
import type { BodyOwner, Local } from "../../defs.ts";
import type { Session } from "../../session.ts";
import { type Expr, isBox, isCopy, type JumpTarget, needsDrop, type Ty, type Types } from "../../types/mod.ts";
import { Emptiness } from "../inhabited.ts";
import type { LocalDecl, LocalId, Operand, Place, Rvalue, Statement } from "../mir.ts";
import { localPlace } from "../visit.ts";
import { Graph } from "./graph.ts";
import { type DropScope, type Exit, Scopes } from "./scopes.ts";
import { Upvars } from "./upvars.ts";

/** Where a value goes. Null discards it, which only `()` and `!` may be. */
export type Destination = Place | null;

export interface Breakable {
  readonly destination: Destination;
  readonly onBreak: Exit;
  readonly onContinue: Exit | null;
}

/** What the move checker must know about the source, beyond what MIR says. */
export interface SourceFacts {
  /** The statements that `=` and its compound forms wrote to a whole variable. */
  readonly assignments: Set<Statement>;
  /** The variables declared without a value. */
  readonly deferred: Set<LocalId>;
  /** For each move into a pattern's variable, the span of the value matched. */
  readonly scrutinees: Map<Place, Span>;
  /** The moves, inside a guard, of what its pattern binds. */
  readonly guardMoves: { readonly variable: Local; readonly span: Span }[];
}

/** Whether values of `ty` are one number or pointer, which is copied and never dropped. */
export function isPlain(ty: Ty): boolean {
  switch (ty.kind) {
    case "int":
    case "bool":
    case "char":
    case "float":
    case "ptr":
    case "fnPtr":
      return true;
    default:
      return ty.kind === "ref" && !ty.data;
  }
}

export class Builder {
  readonly session: Session;
  readonly types: Types;
  /** Always in the library, whose arithmetic fails in constants whatever the option says. */
  readonly checksOverflow: boolean;
  readonly graph = new Graph();
  readonly scopes: Scopes;
  readonly emptiness: Emptiness;
  readonly upvars: Upvars;
  readonly locals: LocalDecl[] = [];
  readonly variables = new Map<Local, LocalId>();
  /** While a guard is built: the matched places that its by-value variables stand for. */
  readonly guardAliases = new Map<Local, Place>();
  /** While a guard is built: all the variables of its pattern. */
  readonly guarded = new Set<Local>();
  readonly breakables = new Map<JumpTarget, Breakable>();
  /** The scopes of extended temporaries; null for those that outlive a constant's body. */
  readonly extended = new Map<Expr, DropScope | null>();
  readonly onReturn: Exit;
  /** Faults in patterns, collected so that one does not hide the next. */
  readonly errors: Diagnostic[] = [];
  readonly facts: SourceFacts = { assignments: new Set(), deferred: new Set(), scrutinees: new Map(), guardMoves: [] };
  readonly #sinks = new Map<Ty, Place>();

  constructor(
    readonly owner: BodyOwner,
    /** Evaluates an expression into a destination that it cannot see. */
    readonly lower: (builder: Builder, expr: Expr, destination: Destination) => void,
  ) {
    this.session = owner.crate.session;
    this.types = this.session.types;
    this.checksOverflow = owner.crate.isLibrary ||
      (this.session.options.overflowChecks ?? owner.crate.input.overflowChecks ?? true);
    this.scopes = new Scopes(this.graph, owner.span);
    this.emptiness = new Emptiness(owner);
    this.upvars = new Upvars(owner);
    this.onReturn = this.scopes.newExit();
  }

  into(expr: Expr, destination: Destination): void {
    this.lower(this, expr, destination);
  }

  /** Like `into`, and drops the temporaries of `expr` right after it. */
  intoScoped(expr: Expr, destination: Destination): void {
    this.scopes.openTerminating(expr.span);
    this.lower(this, expr, destination);
    this.scopes.close();
  }

  isCopy(ty: Ty): boolean {
    return isPlain(ty) || isCopy(ty, this.owner);
  }

  needsDrop(ty: Ty): boolean {
    return !isPlain(ty) && needsDrop(ty, this.owner);
  }

  addLocal(decl: LocalDecl): LocalId {
    return this.locals.push(decl) - 1 as LocalId;
  }

  /** A temporary without storage markers or a drop. */
  temporary(ty: Ty, span: Span): Place {
    return localPlace(this.addLocal({ ty, span, variable: null, isMut: true, annotation: null }));
  }

  /** A place for results that nothing reads. */
  sink(ty: Ty, span: Span): Place {
    let place = this.#sinks.get(ty);
    if (!place) this.#sinks.set(ty, place = this.temporary(ty, span));
    return place;
  }

  /** Starts the storage of `local`, to end with `scope`. */
  startStorage(local: LocalId, scope: DropScope | null): void {
    this.graph.push({ kind: "storageLive", local, span: this.locals[local]!.span });
    if (scope) this.scopes.schedule(scope, "storageDead", local);
  }

  scheduleDrop(local: LocalId, scope: DropScope): void {
    if (this.needsDrop(this.locals[local]!.ty)) this.scopes.schedule(scope, "drop", local);
  }

  /** Turns a part of a captured variable into a part of the closure. Every place passes here on its way into MIR. */
  resolve(place: Place): Place {
    const resolved = this.upvars.resolve(place);
    if (!resolved) throw new Failure(unsupported(this.owner.span, "the way this closure uses a captured variable"));
    return resolved;
  }

  assign(place: Place, rvalue: Rvalue, span: Span, valueSpan?: Span): Statement {
    const statement: Statement = { kind: "assign", place: this.resolve(place), rvalue, span, valueSpan };
    this.graph.push(statement);
    return statement;
  }

  /** Computes `rvalue` into a new temporary, for one use. */
  compute(ty: Ty, rvalue: Rvalue, span: Span): Operand {
    const place = this.temporary(ty, span);
    this.assign(place, rvalue, span);
    return { kind: "move", place, span };
  }

  /** Copies or moves, as `ty` demands. */
  read(place: Place, ty: Ty, span: Span): Operand {
    return { kind: this.isCopy(ty) ? "copy" : "move", place: this.resolve(place), span };
  }

  borrow(unresolved: Place, isMut: boolean, isRaw = false): Rvalue {
    const place = this.resolve(unresolved);
    let base = this.locals[place.local]!.ty;
    const isOwned = place.projections.every((step) => {
      const leavesLocal = step.kind === "deref" && !isBox(base);
      base = step.ty;
      return !leavesLocal;
    });
    if (isOwned) this.scopes.marked.add(place.local);
    return { kind: "borrow", place, isMut, isRaw };
  }

  dropNow(place: Place, span: Span): void {
    const target = this.graph.newBlock();
    this.graph.terminate({ kind: "drop", place: this.resolve(place), target, span }, target);
  }
}
