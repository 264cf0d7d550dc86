// Values that no literal can spell where they are to be included: a verified constructor, or else a transmute.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import { LINT_STEPS, type ValueView } from "../../eval/mod.ts";
import type { Def } from "../../rust/mod.ts";
import { defineProbe } from "../../rust/resolve/mod.ts";
import { NO_ARGS } from "../../rust/types/mod.ts";
import type { JobSession } from "../job_session.ts";
import { type Recipe, recipesFor } from "./constructors.ts";
import { ExpressionWriter } from "./expression.ts";
import type { ByteUse } from "./fixed_layout.ts";
import type { Writer } from "./library_values.ts";
import type { Names } from "./names.ts";
import { counterpart, siblingSession } from "./project_view.ts";
import { type Refusal, unlessRefusal } from "./refusal.ts";
import { isSameValue } from "./same_value.ts";
import { transmuted } from "./transmutes.ts";

/** After so many different values, a recipe is left to the check of the whole expression. */
const TRIALS_BEFORE_TRUST = 8;

interface Candidate {
  readonly recipe: Recipe;
  readonly provenCalls: Set<string>;
  /** Of its last call that gave the right value. */
  steps: number;
}

/** Whether it does much more than copy its arguments, so that rustc would be left with the work. */
function isCostly({ steps }: Candidate, { size }: ValueView): boolean {
  return steps > 100 + 8 * size;
}

export interface PrivateRules {
  /** Runs every call, for when a trusted recipe has turned out wrong. */
  readonly isCareful: boolean;
  /** Where the place is only a guess, the crate's own private fields more likely mean that the guess is wrong. */
  readonly transmutesOwnTypes: boolean;
}

export class PrivateValues {
  isUsed = false;
  hasTrusted = false;
  readonly #candidates = new Map<string, Candidate[]>();
  readonly #trials = new Map<string, { value: ValueView; steps: number } | null>();
  #sandbox: { session: JobSession; home: Def } | undefined;

  constructor(
    private readonly session: JobSession,
    private readonly names: Names,
    private readonly use: ByteUse,
    private readonly rules: PrivateRules,
  ) {}

  /** `refusal` says why there is no literal, and is thrown if there is no other way either. */
  write(writer: Writer, view: ValueView, refusal: Refusal): string {
    const { names, rules } = this;
    // Such a type is the inside of another, which is the one that has constructors.
    if (names.find(view.ty.def!) === null) throw refusal;
    const candidate = this.#constructorFor(view);
    const mayTransmute = names.rules.allowsUnsafe &&
      (rules.transmutesOwnTypes || view.ty.def!.crate !== names.place.crate);
    const bytes = mayTransmute && (!candidate || isCostly(candidate, view)) &&
      unlessRefusal(() => transmuted(names, view, this.use));
    const text = bytes || candidate?.recipe(writer, view);
    if (!text) {
      refusal.triedOthers = names.rules.allowsUnsafe ? "all" : "safe";
      throw refusal;
    }
    this.isUsed = true;
    return text;
  }

  /** The quickest for the type's first value comes first. */
  #candidatesFor(view: ValueView): Candidate[] {
    return this.#candidates.getOrInsertComputed(`${view.ty.id}:${view.variantIndex()}`, () => {
      const recipes = unlessRefusal(() => recipesFor(this.names, view)) ?? [];
      const all = recipes.map((recipe): Candidate => ({ recipe, provenCalls: new Set(), steps: LINT_STEPS }));
      for (const candidate of all) this.#gives(candidate, view);
      return all.sort((a, b) => a.steps - b.steps);
    });
  }

  /** The first cheap one that gives this value, or else the first that does. */
  #constructorFor(view: ValueView): Candidate | undefined {
    const candidates = this.#candidatesFor(view);
    let costly: Candidate | undefined;
    for (const [index, candidate] of candidates.entries()) {
      if (!this.#gives(candidate, view)) continue;
      if (!isCostly(candidate, view)) {
        candidates.unshift(...candidates.splice(index, 1));
        return candidate;
      }
      costly ??= candidate;
    }
    return costly;
  }

  #gives(candidate: Candidate, view: ValueView): boolean {
    if (!this.rules.isCareful && candidate.provenCalls.size >= TRIALS_BEFORE_TRUST) return this.hasTrusted = true;
    const call = unlessRefusal(() => candidate.recipe(new ExpressionWriter(this.names, view, false, null, this), view));
    const trial = call && this.#trials.getOrInsertComputed(call, () => this.#run(call));
    if (!trial || !isSameValue(view, trial.value)) return false;
    candidate.provenCalls.add(call);
    candidate.steps = trial.steps;
    return true;
  }

  /** In a session of its own, where a call with senseless arguments can neither print nor run for long. */
  #run(call: string): { value: ValueView; steps: number } | null {
    if (!this.#sandbox) {
      const session = siblingSession(this.session, this.session.project, { maxSteps: LINT_STEPS });
      this.#sandbox = { session, home: counterpart(this.names.place, this.session, session)! };
    }
    const { session: { evaluator }, home } = this.#sandbox;
    const run = (): ValueView =>
      evaluator.view(evaluator.evaluate(defineProbe(home, "", `const V: _ = ${call};`), NO_ARGS, home.crate));
    if (attempt(run) instanceof Failure) return null;
    // The first run also paid for the constants that it uses.
    const before = evaluator.statistics.steps;
    return { value: run(), steps: evaluator.statistics.steps - before };
  }
}
