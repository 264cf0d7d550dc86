import { assertEquals, assertStringIncludes } from "@std/assert";
import { structureFaults } from "./structure_rules.ts";

const faultsOf = (files: Record<string, string>) => structureFaults(new Map(Object.entries(files)));
const importing = (path: string) => `import {\n  name,\n} from "${path}";`;

Deno.test("imports may point down, and nowhere else", () => {
  assertEquals(
    faultsOf({ "src/cli/a.ts": importing("../paths/mod.ts"), "src/eval/a.ts": importing("../rust/mir/mod.ts") }),
    [],
  );
  for (
    const [path, text] of [
      ["src/paths/a.ts", importing("../diagnostics/b.ts")],
      ["src/rust/a.ts", 'import type { B } from "../eval/b.ts";'],
      ["src/jobs/a.ts", 'const b = await import("../cli/b.ts");'],
      ["src/binary/a.ts", 'export * from "../rust/b.ts";'],
      ["src/eval/a.ts", importing("../binary/b.ts")],
      ["src/rust/syntax/a.ts", importing("../expand/b.ts")],
      ["src/rust/a.ts", importing("../host/mod.ts")],
      ["src/eval/a.ts", importing("../host/mod.ts")],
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

Deno.test("a folder is entered by its mod.ts, or by a door that the rules name", () => {
  assertEquals(faultsOf({ "src/rust/mir/a.ts": importing("../types/ty.ts") }), [
    "src/rust/mir/a.ts must reach src/rust/types/ty.ts through src/rust/types/mod.ts",
  ]);
  assertEquals(faultsOf({ "src/eval/a.ts": 'import type { A } from "../rust/defs.ts";' }).length, 1);
  assertEquals(faultsOf({ "src/rust/mir/a.ts": importing("../defs.ts") }), []);
  assertEquals(faultsOf({ "src/cli/a.ts": 'await import("../trim/verify.ts");' }), []);
});

Deno.test("connections, state in a module and stray calls into WebAssembly are faults", () => {
  for (
    const [text, fault] of [
      ["await fetch(url);", "connection"],
      ["Deno.connect(options);", "connection"],
      ['import net from "node:net";', "connection"],
      ["let count = 0;", "state"],
      ["const known = new WeakMap<Ty, Layout>();", "state"],
      ["machine.exports.run(0, 0);", "exports"],
    ]
  ) assertStringIncludes(faultsOf({ "src/jobs/a.ts": text }).join(), fault);
});
