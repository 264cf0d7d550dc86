// Compares the embedded library with a toolchain, and writes the tables that come from one.
//   deno task library gaps [TOOLCHAIN]
//   deno task library homes | intrinsics | steps
const TASKS: Readonly<Record<string, (args: string[]) => Promise<void>>> = {
  gaps: async ([toolchain]) => (await import("./library/gaps.ts")).listGaps(toolchain),
  homes: async () => (await import("./library/homes.ts")).writeHomes(),
  intrinsics: async () => (await import("./library/intrinsics.ts")).writeIntrinsics(),
  steps: async () => (await import("./library/steps.ts")).writeSteps(),
};

const [name = "", ...args] = Deno.args;
if (Object.hasOwn(TASKS, name)) await TASKS[name]!(args);
else {
  console.error(`usage: deno task library ${Object.keys(TASKS).join("|")}`);
  Deno.exit(2);
}
