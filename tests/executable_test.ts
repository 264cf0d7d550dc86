import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { folderWith, ROOT, run } from "./support/kiln.ts";

Deno.test("the self-extracting executable works alone", { ignore: Deno.build.os === "windows" }, async (test) => {
  using folder = folderWith({ "data.bin": "at /old/place/a.c\0" });
  const kiln = join(folder.path, "a folder", "kiln");
  const built = run(Deno.execPath(), ["run", "-A", "tools/compile.ts", "--self-extracting", "--output", kiln], {
    cwd: ROOT,
  });
  assertEquals(built.code, 0, built.stderr);
  const options = { cwd: folder.path, env: { XDG_CACHE_HOME: join(folder.path, "my cache"), DENO_DIR: "outer" } };

  await test.step("two first runs at once leave one copy", async () => {
    const start = () => new Deno.Command(kiln, { args: ["eval", "-e", "7u8.pow(2)"], ...options }).output();
    for (const { stdout } of await Promise.all([start(), start()])) {
      assertEquals(new TextDecoder().decode(stdout), "7u8.pow(2): u8 = 49\n");
    }
    assertEquals(
      [...Deno.readDirSync(join(folder.path, "my cache/kiln"))].filter((entry) => entry.isDirectory).length,
      1,
    );
  });
  await test.step("it leaves the environment as it was", () => {
    const { stdout } = run(kiln, ["eval", "-e", '(env!("DENO_DIR"), option_env!("KILN_OUTER_DENO_DIR"))'], options);
    assertStringIncludes(stdout, '= ("outer", None)');
  });
  await test.step("it runs the other commands, and passes on their status", () => {
    assertEquals(run(kiln, ["refix", "data.bin", "/old/place", "/new/place"], options).code, 0);
    assertEquals(run(kiln, ["scan", "data.bin", "--prefix", "/new/place"], options).code, 1);
    assertStringIncludes(run(kiln, ["--help"], options).stdout, "bake");
  });
  await test.step("it reads standard input by name", () => {
    const { stdout } = run("sh", ["-c", 'echo "const A: u8 = 1;" | "$0" eval /dev/stdin', kiln], options);
    assertEquals(stdout, "A: u8 = 1\n");
  });
});
