// The library as its users meet it: from another project, with few permissions and Deno's default stack.
import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import config from "../deno.json" with { type: "json" };
import * as kiln from "../src/mod.ts";
import { folderWith, hasTool, ROOT, run } from "./support/kiln.ts";

function deno(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = run(Deno.execPath(), args, { cwd });
  return { code, output: stdout + stderr };
}

function projectWith(files: Record<string, string>, tasks = {}) {
  const imports = { kiln: toFileUrl(join(ROOT, "src/mod.ts")).href, "@std/assert": config.imports["@std/assert"] };
  return folderWith({ "deno.json": JSON.stringify({ imports, tasks, lock: false }), ...files });
}

const example = (path: string) => Deno.readTextFileSync(join(ROOT, "examples", path));

Deno.test("the manual names every export", () => {
  const manual = Deno.readTextFileSync(join(ROOT, "docs/api.md"));
  assertEquals(Object.keys(kiln).filter((name) => !manual.includes(`\`${name}`)), []);
});

Deno.test("the examples in the manual and in the documentation comments run", () => {
  const files = ["docs/api.md", "src/jobs/rust_api.ts", "src/jobs/paths_api.ts"];
  const { code, output } = deno(ROOT, "test", "--doc", "--no-check", "--allow-read", "--allow-write", ...files);
  assertEquals(code, 0, output);
  assertStringIncludes(output, "8 passed");
});

Deno.test("a request that makes no sense throws an InputError", async () => {
  await assertRejects(() => kiln.evaluate({ source: "", items: ["ABSENT"] }), kiln.InputError);
  await assertRejects(() => kiln.check({ path: "absent.rs" }), kiln.InputError);
  assertThrows(() => kiln.parsePrefixMap(["no equals sign"]), kiln.InputError);
  assertThrows(() => kiln.refix([], { from: "/a", to: "/longer" }), kiln.InputError);
});

Deno.test("a script needs no permission for source text, and the library prints nothing", () => {
  const script = `import { check } from "kiln"; console.log((await check({ source: "const A: u8 = 1 / 0;" })).status);`;
  using project = projectWith({ "script.ts": script });
  assertEquals(deno(project.path, "run", "--quiet", "--no-prompt", "script.ts"), { code: 0, output: "error\n" });
});

Deno.test("the example task bakes a table", () => {
  using project = projectWith(
    { "tables.rs": example("tables.rs"), "scripts/bake_table.ts": example("scripts/bake_table.ts") },
    { table: "deno run --allow-read --allow-write scripts/bake_table.ts crc_table.rs" },
  );
  const { code, output } = deno(project.path, "task", "table");
  assertEquals(code, 0, output);
  assertStringIncludes(Deno.readTextFileSync(join(project.path, "crc_table.rs")), "0x77073096");
});

Deno.test("the example test passes only on a release binary without leaks", { ignore: !hasTool("rustc") }, () => {
  using project = projectWith({
    "no_leaks.ts": example("scripts/no_leaks.ts"),
    "main.rs": 'fn main() { panic!("here") }',
  });
  const statuses = [[], [`--remap-path-prefix=${project.path}=.`]].map((flags) => {
    assertEquals(run("rustc", ["-O", ...flags, join(project.path, "main.rs")], { cwd: project.path }).code, 0);
    return deno(project.path, "test", "--no-check", "--allow-read", "no_leaks.ts", "--", "main").code;
  });
  assertEquals(statuses, [1, 0]);
});
