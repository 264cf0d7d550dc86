import type { CommandTable } from "./command.ts";

export const COMMANDS: CommandTable = {
  eval: () => import("./eval.ts"),
  check: () => import("./check.ts"),
  bake: () => import("./bake.ts"),
  lsp: () => import("./lsp.ts"),
  scan: () => import("./scan.ts"),
  refix: () => import("./refix.ts"),
  build: () => import("./build.ts"),
  map: () => import("./map.ts"),
  completions: () => import("./completions.ts"),
};
