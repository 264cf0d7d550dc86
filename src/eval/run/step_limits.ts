// The two limits on steps: rustc's lint, and kiln's own.
import { type Diagnostic, error, Failure, type Note } from "../../diagnostics/diagnostic.ts";
import { applyLintLevel } from "../../rust/checks/lints/levels.ts";
import type { BodyOwner } from "../../rust/defs.ts";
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

  constructor(readonly options: EvaluatorOptions, readonly owner: BodyOwner) {}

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
    // rustc computes a dependency's constant anew in the crate that uses it, under that crate's lint levels.
    const context = this.owner.crate === session.rootCrate ? this.owner : session.rootCrate.root;
    const lint = applyLintLevel(longRunningLint(stack, mode), context);
    if (lint?.level === "error" && mode === "check") throw new Failure(lint);
    if (lint) session.warnings.push({ ...lint, level: "warning" });
  }
}
