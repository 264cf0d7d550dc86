// The evaluator that the front end and the commands see. The interpreter starts only when a value is first wanted.
import type { ConstEvaluator, ConstValue, Crate } from "../rust/mod.ts";
import { defPath } from "../rust/types/mod.ts";
import { listProcedure } from "./bytecode/listing.ts";
import { Clock } from "./clock.ts";
import { ConstRunner } from "./const_runner.ts";
import { referentsOf } from "./finish/reachable.ts";
import { finalize } from "./optimize/finalize.ts";
import { optimize } from "./optimize/optimize.ts";
import type { EvaluatorOptions } from "./options.ts";
import { valueTreeOf } from "./value_tree.ts";
import type { ValueView } from "./value_view.ts";

export interface Statistics {
  readonly interpreterMs: number;
  readonly loweringMs: number;
  readonly steps: number;
}

export interface Evaluator extends ConstEvaluator {
  view(value: ConstValue): ValueView;
  /** The calls and loop turns that made it, without those of the constants that it uses. */
  stepsOf(value: ConstValue): number;
  /** Frees the values that these crates have asked for, and starts the statistics anew. */
  forget(users: ReadonlySet<Crate>): void;
  /** All that has been lowered so far; empty unless the options ask to keep it. */
  bytecodeListing(): string;
  readonly statistics: Statistics;
}

function listing(runner: ConstRunner): string {
  return runner.programs.flatMap((program) =>
    program.listed.map(({ callee, procedure: current }) => {
      // Only hot code is optimised to run, but the listing shows all of it as it would be then.
      const procedure = program.strategy.optimizes ? finalize(optimize(program, current, false).procedure) : current;
      const { owner, args } = procedure.scope;
      return listProcedure(`${callee ? "fn" : "const"} ${defPath(owner, args, runner.user)}`, procedure);
    })
  ).join("\n");
}

export function createEvaluator(options: EvaluatorOptions): Evaluator {
  const clock = new Clock();
  const runners = new Map<Crate, ConstRunner>();
  const runnerOf = (user: Crate): ConstRunner =>
    runners.getOrInsertComputed(user, () => new ConstRunner(user, options, clock));
  const view = (value: ConstValue): ValueView => value as ValueView;
  return {
    evaluate: (def, args, user) => clock.during("otherMs", () => runnerOf(user).value(def, args)),
    validatePromoted: (body, args, user) => clock.during("otherMs", () => runnerOf(user).validatePromoted(body, args)),
    view,
    stepsOf: (value) => (view(value).context as ConstRunner).steps.get(view(value)) ?? 0,
    forget(users): void {
      for (const user of users) runners.delete(user);
      clock.reset();
    },
    valueTree: (value) => valueTreeOf(view(value)),
    referents: (value) => referentsOf(view(value).context.memory, view(value).allocation!),
    bytecodeListing: () => Array.from(runners.values(), listing).join("\n"),
    statistics: clock,
  };
}
