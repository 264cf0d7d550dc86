// From a lone file or a Cargo project to a graph of crates.
export { loadProject, looksLikePath } from "./load.ts";
export type { DiskProject, ProjectOptions } from "./options.ts";
export type { Project } from "./project.ts";
