// Baking, as plans: lists of changes to files, which the caller shows or carries out. A door of its own, so that only
// `bake` and `lsp` load it. Every function needs a session on `withGenerators(project)`.
export { type ApplyRequest, planApply, planUndo } from "./apply.ts";
export { type Baked, type BakeOptions, bakeSubject } from "./bake.ts";
export { carryOut } from "./carry_out.ts";
export { type BakedFile, findBakedFiles } from "./discover.ts";
export { hunksOf } from "./hunks.ts";
export { type BakeRequest, type FileChange, relativePath, shownPath } from "./outputs.ts";
export { subjectsAt } from "./places.ts";
export { withGenerators } from "./project_view.ts";
export type { Style } from "./record.ts";
export { planRefresh } from "./refresh.ts";
export { REFUSED } from "./refusal.ts";
export { sameBytes } from "./same_value.ts";
export { suggestBakes, type Suggestion } from "./suggest.ts";
export { planFile } from "./to_file.ts";
