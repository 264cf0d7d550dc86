import { type BuildStep, compileAssemblyScript } from "./step.ts";

const step: BuildStep = {
  inputs: ["core-wasm/scan"],
  run: () => compileAssemblyScript("scan", ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd"]),
};

export default step;
