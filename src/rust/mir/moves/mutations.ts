// Assignments to, and mutable borrows of, places that may not be changed (E0594, E0596).
import { attempt, type Diagnostic, error, type Note, type Span } from "../../../diagnostics/mod.ts";
import { capturesOf, tyAfter } from "../../captures/mod.ts";
import { type ClosureDef, libraryName, type Local, type StaticDef } from "../../defs.ts";
import { defPath, displayTy, implementsTrait, isBox, libraryTrait, type Ty } from "../../types/mod.ts";
import { buildBody, type BuiltBody } from "../build/body.ts";
import { ENVIRONMENT_LOCAL } from "../build/upvars.ts";
import { type Body, type Call, type LocalId, operandTy, type Place, placeTy } from "../mir.ts";
import { quotedName } from "./names.ts";

/** Why a place may not be changed. */
type Barrier =
  | { readonly kind: "variable" | "capturedVariable"; readonly variable: Local }
  | { readonly kind: "pointer"; readonly ty: Ty }
  | { readonly kind: "static"; readonly def: StaticDef }
  | { readonly kind: "overload"; readonly ty: Ty; readonly trait: string }
  | { readonly kind: "sharedClosure" };

interface Mutation {
  readonly place: Place;
  /** A closure's borrow of a variable needs no `mut` itself: the change is judged inside the closure. */
  readonly kind: "assignment" | "borrow" | "capture";
  readonly span: Span;
}

const MUTABLE_OVERLOADS: Partial<Record<Call["syntax"], string>> = { deref: "DerefMut", index: "IndexMut" };

export function findIllegalMutations({ body, facts }: BuiltBody): Diagnostic[] {
  const mutability = new Mutability(body);
  const errors: Diagnostic[] = [];
  const borrowsOf = new Map<Local, Mutation[]>();
  for (const mutation of mutability.mutations) {
    const { local } = mutation.place;
    // Using a variable that never gets a value is an error of its own.
    if (facts.deferred.has(local) && !mutability.filled.has(local)) continue;
    const barrier = mutability.barrierTo(mutation);
    if (barrier?.kind === "variable" && mutation.kind === "borrow") {
      if (!borrowsOf.get(barrier.variable)?.push(mutation)) borrowsOf.set(barrier.variable, [mutation]);
    } else if (barrier) errors.push(report(body, mutation, barrier));
  }
  for (const [variable, borrows] of borrowsOf) {
    const first = report(body, borrows[0]!, { kind: "variable", variable });
    // As in rustc, several borrows of one variable share an error, at its declaration.
    const labels = borrows.map(({ span }) => ({ span, text: "borrowed mutably here" }));
    errors.push(borrows.length === 1 ? first : { ...first, span: variable.span, label: "not `mut`", labels });
  }
  return errors;
}

class Mutability {
  readonly mutations: Mutation[] = [];
  /** The locals that are assigned as a whole. */
  readonly filled = new Set<LocalId>();
  readonly #statics = new Map<LocalId, StaticDef>();
  readonly #overloads = new Map<LocalId, Call>();

  constructor(private readonly body: Body) {
    const borrows = new Map<LocalId, number>();
    for (const { statements, terminator } of body.blocks) {
      for (const statement of statements) {
        if (statement.kind !== "assign") continue;
        const { place, rvalue, span } = statement;
        this.#addStore(place, span);
        if (rvalue.kind === "borrow" && rvalue.isMut) {
          const at = this.mutations.push({ place: rvalue.place, kind: "borrow", span }) - 1;
          if (!body.locals[place.local]!.variable) borrows.set(place.local, at);
        } else if (rvalue.kind === "use" && rvalue.operand.kind === "static") {
          this.#statics.set(place.local, rvalue.operand.def);
        } else if (rvalue.kind === "aggregate" && placeTy(body, place).kind === "closure") {
          for (const operand of rvalue.operands) {
            const at = "place" in operand ? borrows.get(operand.place.local) : undefined;
            if (at !== undefined) this.mutations[at] = { ...this.mutations[at]!, kind: "capture" };
          }
        }
      }
      if (terminator.kind !== "call") continue;
      this.#addStore(terminator.destination, terminator.span);
      if (MUTABLE_OVERLOADS[terminator.syntax]) this.#overloads.set(terminator.destination.local, terminator);
    }
  }

  #addStore(place: Place, span: Span): void {
    if (place.projections.length === 0) this.filled.add(place.local);
    else this.mutations.push({ place, kind: "assignment", span });
  }

  /** Walks from the place outwards, to the local or to a pointer that settles the matter. */
  barrierTo({ place: { local, projections }, kind }: Mutation): Barrier | null {
    const { owner, locals } = this.body;
    const { ty, variable, isMut } = locals[local]!;
    const closure = owner.kind === "closure" && local === ENVIRONMENT_LOCAL ? owner : null;
    const captureAt = closure ? projections.findIndex((step) => step.kind === "field") : -1;
    const field = projections[captureAt];
    const capture = field?.kind === "field" ? capturesOf(closure!).captures[field.index]! : null;
    let needsMut = kind !== "capture";
    for (let at = projections.length - 1; at >= 0; at--) {
      const base = projections[at - 1]?.ty ?? ty;
      if (capture && at === captureAt && needsMut) {
        const isBehindBorrow = capture.steps.some((_, step) => tyAfter(capture, step).kind === "ref");
        if (!isBehindBorrow && !isDeclaredMut(closure!, capture.variable)) {
          return { kind: "capturedVariable", variable: capture.variable };
        }
      }
      if (projections[at]!.kind !== "deref" || isBox(base)) continue;
      if (!base.data) return at < captureAt ? { kind: "sharedClosure" } : this.#sharedBarrier(local, base, at);
      if (base.kind === "ptr") return null;
      // The reference by which a closure holds a variable is not the user's, and makes nothing mutable.
      if (at !== captureAt + 1 || (capture?.mode ?? "value") === "value") needsMut = false;
    }
    return needsMut && variable && !isMut ? { kind: "variable", variable } : null;
  }

  #sharedBarrier(local: LocalId, pointer: Ty, depth: number): Barrier | null {
    const def = depth === 0 && this.#statics.get(local);
    if (def) return { kind: "static", def };
    const call = depth === 0 && this.#overloads.get(local);
    if (!call) return { kind: "pointer", ty: pointer };
    const { owner } = this.body;
    const { args } = operandTy(this.body, call.callee);
    const trait = MUTABLE_OVERLOADS[call.syntax]!;
    const isMap = args[0]!.kind === "adt" && /^(Hash|BTree)Map$/.test(libraryName(args[0]!.def) ?? "");
    const hasImpl = !isMap &&
      attempt(() => implementsTrait(libraryTrait(owner.crate.session, `ops::${trait}`), args, owner));
    return hasImpl === false ? { kind: "overload", ty: args[0]!, trait } : null;
  }
}

function isDeclaredMut({ parent }: ClosureDef, variable: Local): boolean {
  const decl = buildBody(parent).body.locals.find((local) => local.variable === variable);
  return decl ? decl.isMut : parent.kind !== "closure" || isDeclaredMut(parent, variable);
}

function describeBarrier(barrier: Barrier, subject: string): string {
  switch (barrier.kind) {
    case "variable":
    case "capturedVariable": {
      const name = `\`${barrier.variable.name}\``;
      return `${name === subject ? "it" : name} is not \`mut\``;
    }
    case "pointer":
      return `it is reached through a \`${displayTy(barrier.ty)}\``;
    case "static":
      return `the static \`${defPath(barrier.def)}\` is not \`mut\``;
    case "overload":
      return `\`${displayTy(barrier.ty)}\` does not implement \`${barrier.trait}\``;
    case "sharedClosure":
      return "an `Fn` closure may only read what it captures";
  }
}

function report(body: Body, { place, kind, span }: Mutation, barrier: Barrier): Diagnostic {
  const notes: Note[] = [];
  if ("variable" in barrier) {
    const { name, span } = barrier.variable;
    notes.push({ level: "help", message: "declare it mutable", span, replacement: `mut ${name}` });
  }
  const [code, action] = kind === "assignment" ? ["E0594", "assigned to"] : ["E0596", "borrowed mutably"];
  const name = quotedName(body, place);
  const message = `${name} cannot be ${action}, because ${describeBarrier(barrier, name)}`;
  return error(code, span, message, { label: `${action} here`, notes });
}
