// From a lone file or a Cargo project to a graph of crates.
export { isLoneFile, loadProject, looksLikePath, manifestAbove } from "./load.ts";
export { ToolchainMacros } from "./macros/runner.ts";
export type { CargoOptions, DiskProject, ProjectOptions } from "./options.ts";
export type { Project, Toolchain } from "./project.ts";
