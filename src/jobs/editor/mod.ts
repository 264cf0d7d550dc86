// An editor's questions, as data in and data out. A door of its own, so that only `lsp` loads it.
export { type BakePlan, type BakeSettings, planBake, profileAt, wholeValueAt } from "./actions.ts";
export { type Hint, hintsIn } from "./hints.ts";
export { constantAt, type Insight, insightAt } from "./insight.ts";
export type { Place } from "./places.ts";
export type { Problem } from "./problems.ts";
export { type Home, type Impatience, Workspace } from "./workspace.ts";
