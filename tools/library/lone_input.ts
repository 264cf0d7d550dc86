import type { CrateInput } from "../../src/rust/mod.ts";

export function loneInput(name: string, rootText: string): CrateInput {
  const rootPath = `${name}.rs`;
  return {
    name,
    rootPath,
    rootText,
    edition: 2021,
    crateType: "lib",
    cfg: [],
    externs: new Map(),
    env: () => undefined,
  };
}
