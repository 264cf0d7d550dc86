// What a call of the library costs. rustc's `long_running_const_eval` also counts the calls and loop turns inside
// std, which makes other ones than kiln's library does. So a call from the user's code is charged what it was
// measured to take in rustc, calls within the library are free, and a turn of one of its loops has a measured weight.
import { type Def, sessionCache } from "../../rust/mod.ts";
import { declaredTypeOf, displayTy } from "../../rust/types/mod.ts";
import { NONE, type Position } from "../bytecode/instruction.ts";
import type { EvaluatorOptions } from "../options.ts";
import { STEP_TABLE } from "./step_table.ts";

export interface StepCost {
  readonly call: number;
  /** For each turn of a loop in the function's own body. */
  readonly turn: number;
  /** rustc may take over one and a half times as many. */
  readonly isLowerBound: boolean;
}

const UNMEASURED: StepCost = { call: 1, turn: 1, isLowerBound: true };
const known = sessionCache<Def, StepCost>();

/** Tells a library function from others of its name: the type of its impl, or else its top-level module. */
export function stepOwner(def: Def): string {
  let parent = def.parent!;
  // Helpers that a macro repeats for each integer type lie in modules named after it.
  if (parent.name.startsWith("of_")) return parent.name;
  if (parent.kind === "impl") return displayTy(declaredTypeOf(parent)).replaceAll(" ", "");
  while (parent.parent?.parent) parent = parent.parent;
  return parent.name;
}

function lookUp(def: Def): StepCost {
  const at = STEP_TABLE.indexOf(`\n${def.name} `);
  const line = at < 0 ? "" : STEP_TABLE.slice(at + def.name.length + 2, STEP_TABLE.indexOf("\n", at + 1));
  for (const group of line.split(" | ")) {
    const [call, turn, ...owners] = group.split(" ");
    if (!owners.includes(stepOwner(def))) continue;
    return { call: parseInt(call!), turn: Number(turn), isLowerBound: call!.endsWith("+") };
  }
  return UNMEASURED;
}

/** `def` is a function of the library. */
export function stepCostOf(def: Def): StepCost {
  return known(def.crate.session).getOrInsertComputed(def, lookUp);
}

function repeated(position: Position, count: number): readonly Position[] {
  return count === 0 ? NONE : Array(count).fill(position);
}

export function stepsOfCall(position: Position, callee: Def, options: EvaluatorOptions): readonly Position[] {
  if (!callee.crate.isLibrary) return [position];
  if (position.scope.owner.crate.isLibrary) return NONE;
  return repeated(position, options.countsOwnSteps ? 1 : stepCostOf(callee).call);
}

export function stepsOfTurn(position: Position, options: EvaluatorOptions): readonly Position[] {
  const { owner } = position.scope;
  return repeated(position, owner.crate.isLibrary && !options.countsOwnSteps ? stepCostOf(owner).turn : 1);
}
