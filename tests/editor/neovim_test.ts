import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { folderWith, hasTool, KILN_ARGS, ROOT, run } from "../support/kiln.ts";

const SOURCE = `const fn square(n: u32) -> u32 { n * n }
/* 🦀🦀 */ pub const AREA: u32 = square(12);
/* 🦀🦀 */ pub const SMALL: u8 = AREA as u8 + 1;
`;

/** The Lua of the manual, so that it is known to work. */
function setUp() {
  return /```lua\n([^]*?)```/.exec(Deno.readTextFileSync(join(ROOT, "docs/editor.md")))![1]!;
}

Deno.test({ name: "Neovim shows a hover and diagnostics, and bakes a constant", ignore: !hasTool("nvim") }, () => {
  const words = [Deno.execPath(), ...KILN_ARGS].map((word) => `'${word}'`).join(" ");
  using folder = folderWith({ "lib.rs": SOURCE, "init.lua": setUp(), "bin/kiln": `#!/bin/sh\nexec ${words} "$@"\n` });
  Deno.chmodSync(join(folder.path, "bin/kiln"), 0o755);
  const own = Object.fromEntries(["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, folder.path]));
  const { denoDir } = JSON.parse(run(Deno.execPath(), ["info", "--json"]).stdout);
  const env = { ...own, DENO_DIR: denoDir, PATH: `${folder.path}/bin:${Deno.env.get("PATH")}` };
  const script = join(ROOT, "tests/editor/neovim_session.lua");
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "lib.rs", "-S", script];
  const { code, stdout, stderr } = run("nvim", args, { cwd: folder.path, env });
  assertEquals(code, 0, stderr);
  const seen = JSON.parse(stdout);
  assertStringIncludes(seen.hover, "AREA: u32 = 144 (0x90)");
  assertEquals(seen.underlined, "AREA as u8 + 200");
  assertStringIncludes(seen.baked, 'include!("baked/area.rs")');
  assertStringIncludes(Deno.readTextFileSync(join(folder.path, "baked/area.rs")), "144");
  assertEquals(Deno.readTextFileSync(join(folder.path, "lib.rs")), SOURCE);
});
