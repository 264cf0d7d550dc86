// What each closure captures, and how.
export { capturesOf, captureTy, closureInfo } from "./captures.ts";
export { type Capture, type Step, tyAfter } from "./uses.ts";
export { type BindingPattern, forEachBinding, forEachChild, forEachExpr, subpatternsOf } from "./walk.ts";
