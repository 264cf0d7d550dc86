// Evaluates and prints what an editor asks about.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import { debugText, type Evaluator, type PrintOptions, type ValueView } from "../../eval/mod.ts";
import { type ConstValue, type Crate, sessionCache, TooGeneric } from "../../rust/mod.ts";
import { flagsOf, HAS_PARAM, monomorphize, NO_ARGS } from "../../rust/types/mod.ts";
import { FlagNames } from "../flag_names.ts";
import type { Scene } from "./places.ts";
import type { ConstantTopic } from "./topics.ts";

const LINT = "long_running_const_eval";

const lenientEvaluators = sessionCache<Crate, Evaluator>();

export function isStoppedByLint(outcome: unknown): outcome is Failure {
  return outcome instanceof Failure && outcome.diagnostics[0]?.code === LINT;
}

/** Null if it depends on a generic parameter. Throws a `Failure`. */
export function valueOf(
  { session, crate }: Scene,
  { def, args }: ConstantTopic,
  evaluator = session.evaluator,
): ConstValue | null {
  if (flagsOf(args) & HAS_PARAM && def.kind !== "inlineConst") return null;
  const { warnings } = session;
  const warnedBefore = warnings.length;
  try {
    return evaluator.evaluate(def, args.map((arg) => monomorphize(arg, NO_ARGS)), crate);
  } catch (thrown) {
    if (thrown instanceof TooGeneric) return null;
    throw thrown;
  } finally {
    // The check must not find what only an evaluator on the side has warned of.
    if (evaluator !== session.evaluator) warnings.push(...warnings.splice(warnedBefore).filter((w) => w.code !== LINT));
  }
}

/** As `kiln eval`, it goes on where rustc's lint would stop. */
export function valuePastLint(scene: Scene, topic: ConstantTopic): ConstValue | null {
  const outcome = attempt(() => valueOf(scene, topic));
  if (!(outcome instanceof Failure)) return outcome;
  if (!isStoppedByLint(outcome)) throw outcome;
  const { session, crate } = scene;
  const lenient = lenientEvaluators(session).getOrInsertComputed(crate, () => session.newEvaluator({ mode: "eval" }));
  return valueOf(scene, topic, lenient);
}

export function textOf({ session }: Scene, view: ValueView, { def }: ConstantTopic, options: PrintOptions): string {
  return debugText(view, { ...options, owner: def, overrideAdt: new FlagNames(session).textOf }).text;
}
