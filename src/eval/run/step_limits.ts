// The limits on one evaluation: rustc's on depth, its lint on steps, and kiln's own on steps.
import { type Diagnostic, error, Failure, type Note } from "../../diagnostics/mod.ts";
import { applyLintLevel } from "../../rust/checks/mod.ts";
import type { BodyOwner, Crate } from "../../rust/mod.ts";
import type { Position } from "../bytecode/instruction.ts";
import { EvaluationError } from "../machine/evaluation_error.ts";
import type { EvaluatorOptions } from "../options.ts";
import { describeOwner, headSpan, innermostUserPosition, reportError } from "./report.ts";

export const LINT_STEPS = 2_000_000;

function longRunningLint(stack: readonly Position[], mode: EvaluatorOptions["mode"]): Diagnostic {
  const { owner, args } = stack.at(-1)!.scope;
  const advice = mode === "check"
    ? "if it does end, allow `long_running_const_eval`, or compute it once with `kiln bake`"
    : "kiln goes on, but rustc stops here unless `long_running_const_eval` is allowed";
  const notes: Note[] = [
    { level: "note", message: "the evaluation began here", span: headSpan(owner) },
    { level: "help", message: advice },
  ];
  const message = `${describeOwner(owner, args)} is still running after two million steps`;
  return error("long_running_const_eval", innermostUserPosition(stack).span, message, { notes });
}

/** Belongs to one constant, and lasts through its restarts. */
export class StepLimits {
  #hasPassedLint = false;
  /** Whose attributes count. rustc computes a static once, and a constant anew in each crate that uses it. */
  readonly #crate: Crate;

  constructor(readonly options: EvaluatorOptions, readonly owner: BodyOwner, user: Crate) {
    this.#crate = owner.kind === "static" ? owner.crate : user;
  }

  get frames(): number {
    return this.#crate.recursionLimit;
  }

  /** The number of the first step that may not simply be taken. */
  get next(): number {
    return Math.min(this.#hasPassedLint ? Infinity : LINT_STEPS, this.options.maxSteps + 1);
  }

  /** Throws, or moves `next` on. `stack` is that of step `next`. */
  reach(stack: readonly Position[]): void {
    const { maxSteps, mode } = this.options;
    if (this.next > maxSteps) {
      const notes: Note[] = [
        { level: "note", message: "the last step was here", span: innermostUserPosition(stack).span },
        { level: "help", message: "`--max-steps` sets the limit; a step is a call or a loop iteration" },
      ];
      const problem = new EvaluationError("limit", `the evaluation did not end within ${maxSteps} steps`, notes);
      throw new Failure(reportError(problem, stack));
    }
    this.#hasPassedLint = true;
    const { session } = this.owner.crate;
    const context = this.owner.crate === this.#crate ? this.owner : this.#crate.root;
    const lint = applyLintLevel(longRunningLint(stack, mode), context);
    if (lint?.level === "error" && mode === "check") throw new Failure(lint);
    if (lint) session.warnings.push({ ...lint, level: "warning" });
  }
}
