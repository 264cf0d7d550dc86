import type { CommandTable } from "./command.ts";

export const COMMANDS: CommandTable = {
  eval: () => import("./eval.ts"),
  check: () => import("./check.ts"),
};
