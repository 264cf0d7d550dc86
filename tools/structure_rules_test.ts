import { assertEquals, assertStringIncludes } from "@std/assert";
import { structureFaults } from "./structure_rules.ts";

const faultsOf = (files: Record<string, string>) => structureFaults(new Map(Object.entries(files)));
const importing = (path: string) => `import {\n  name,\n} from "${path}";`;

Deno.test("imports may point down, and nowhere else", () => {
  assertEquals(
    faultsOf({ "src/cli/a.ts": importing("../paths/b.ts"), "src/eval/a.ts": importing("../rust/b.ts") }),
    [],
  );
  for (
    const [path, text] of [
      ["src/paths/a.ts", importing("../diagnostics/b.ts")],
      ["src/rust/a.ts", 'import type { B } from "../eval/b.ts";'],
      ["src/build/a.ts", 'const b = await import("../cli/b.ts");'],
      ["src/binary/a.ts", 'export * from "../rust/b.ts";'],
      ["src/eval/a.ts", importing("../binary/b.ts")],
      ["src/rust/syntax/a.ts", importing("../expand/b.ts")],
      ["src/paths/a.ts", importing("../mod.ts")],
      ["src/cli/a.ts", importing("../../tools/b.ts")],
    ]
  ) assertStringIncludes(faultsOf({ [path]: text }).join(), `${path} must not import`);
});

Deno.test("a cycle between files, I/O in the core and a folder without a rank are faults", () => {
  assertEquals(faultsOf({ "src/cli/a.ts": importing("./b.ts"), "src/cli/b.ts": importing("./a.ts") }), [
    "import cycle: src/cli/a.ts -> src/cli/b.ts -> src/cli/a.ts",
  ]);
  assertEquals(faultsOf({ "src/rust/a.ts": "Deno.cwd();" }), ["src/rust/a.ts must do no I/O"]);
  assertEquals(faultsOf({ "src/new/a.ts": "", "src/rust/new/a.ts": "" }).length, 2);
});
