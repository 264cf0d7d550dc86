// The goals of one body that are not yet proved. A stalled goal sleeps until one of its variables is bound.
import { type Goal, type InferVar, type Predicate, shallow, type Solver, someVariable, type Ty } from "../types/mod.ts";

interface Sleeper {
  readonly goal: Goal;
  isAwake: boolean;
}

export class PendingGoals {
  /** Add new goals here, but never during a trial that may be undone. */
  readonly queue: Goal[] = [];
  readonly #sleepers = new Map<InferVar, Sleeper[]>();
  #bindingsSeen = 0;

  constructor(private readonly solver: Solver, private readonly onUnmet: (goal: Goal) => void) {}

  /** Proves what can be proved with what is known now. */
  run(): void {
    for (this.#wake(); this.queue.length > 0; this.#wake()) {
      const stack = this.queue.splice(0).reverse();
      for (let goal = stack.pop(); goal; goal = stack.pop()) {
        const nested: Goal[] = [];
        const progress = this.solver.step(goal, nested);
        if (progress === "stalled") this.#sleep(goal);
        else if (progress !== "done") this.onUnmet(progress);
        else while (nested.length > 0) stack.push(nested.pop()!);
      }
    }
  }

  /** The goals that are left for a choice among impls to settle. */
  get undecided(): Goal[] {
    const sleepers = new Set([...this.#sleepers.values()].flat());
    return [...sleepers].flatMap(({ goal, isAwake }) => isAwake || goal.predicate.kind === "sized" ? [] : [goal]);
  }

  /** What is demanded of a variable that is still unknown. */
  demandsOn(ty: Ty): Predicate[] {
    this.run();
    ty = shallow(ty);
    const sleepers = ty.kind === "infer" ? this.#sleepers.get(ty.data) ?? [] : [];
    return sleepers.flatMap(({ goal: { predicate }, isAwake }) =>
      !isAwake && shallow(predicate.args[0]!) === ty ? [predicate] : []
    );
  }

  #sleep(goal: Goal): void {
    const sleeper = { goal, isAwake: false };
    for (const arg of goal.predicate.args) {
      someVariable(arg, (variable) => {
        const sleepers = this.#sleepers.getOrInsertComputed(variable, () => []);
        if (sleepers.at(-1) !== sleeper) sleepers.push(sleeper);
        return false;
      });
    }
  }

  #wake(): void {
    const { trail } = this.solver.table;
    if (this.#sleepers.size === 0) this.#bindingsSeen = trail.length;
    while (this.#bindingsSeen < trail.length) {
      const variable = trail[this.#bindingsSeen++]!;
      for (const sleeper of this.#sleepers.get(variable) ?? []) {
        if (!sleeper.isAwake) this.queue.push(sleeper.goal);
        sleeper.isAwake = true;
      }
      this.#sleepers.delete(variable);
    }
  }
}
