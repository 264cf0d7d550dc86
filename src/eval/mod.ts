// The interpreter, and the values that it computes.
export { createEvaluator, type Evaluator } from "./evaluator.ts";
export { Tracer } from "./inspect/tracing.ts";
export { stepCostOf } from "./lower/step_costs.ts";
export { DEFAULT_MAX_MEMORY, DEFAULT_MAX_STEPS, type EvaluatorOptions, Interrupted, type Progress } from "./options.ts";
export { CallNode, Profiler, type Site } from "./run/profiler.ts";
export { LINT_STEPS } from "./run/step_limits.ts";
export { type PointerView, ValueView } from "./value_view.ts";
export { debugText } from "./values/debug.ts";
export { floatDebug } from "./values/floats.ts";
export { PartBudget } from "./values/part_budget.ts";
export {
  fieldNamed,
  identity,
  innermost,
  integerReader,
  libraryTypeName,
  numberIn,
  pointeeOf,
  wrapped,
} from "./values/parts.ts";
export { integerText, LONGEST_TEXT, type PrintOptions, ValueTooLong } from "./values/printer.ts";
export { charDebug, cStringDebug, escapeByte, stringDebug } from "./values/text.ts";
export { spellType } from "./values/type_name.ts";
