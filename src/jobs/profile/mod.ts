// Summaries and pictures of a profile. A door of its own, so that only `--profile` loads them.
export { flameGraph } from "./flame_graph.ts";
export { speedscopeFile } from "./speedscope.ts";
export { callTrees, type Named, type Profile, shortPath, summarize } from "./summary.ts";
export { profileText } from "./tables.ts";
