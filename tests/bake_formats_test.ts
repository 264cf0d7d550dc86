// What earlier releases baked stays up to date, and can be baked again.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { folderWith, ROOT, runKiln } from "./support/kiln.ts";

function filesIn(folder: string) {
  return Object.fromEntries(
    [...Deno.readDirSync(folder)].map(({ name }) => [name, Deno.readFileSync(join(folder, name))]),
  );
}

const UNVERSIONED = [
  ["-e", "entries()", "-o", "entries.rs"],
  ["-e", "squares::<100>()", "-o", "squares.rs", "--bytes"],
  ["-e", "squares::<40>()", "-o", "masks.rs", "--hex"],
];

Deno.test("unversioned baked files are up to date, and baking them again changes nothing", () => {
  const stored = filesIn(join(ROOT, "fixtures/baked/unversioned"));
  using folder = folderWith(stored);
  for (const args of [...UNVERSIONED.map((args) => [...args, "--check"]), UNVERSIONED[1]!]) {
    const { code, stderr } = runKiln(["bake", "lib.rs", ...args], { cwd: folder.path });
    assertEquals(code, 0, stderr);
  }
  assertEquals(filesIn(folder.path), stored);
});

Deno.test("an unversioned baked file and its side file follow a changed generator", () => {
  using folder = folderWith(filesIn(join(ROOT, "fixtures/baked/unversioned")));
  const root = join(folder.path, "lib.rs");
  Deno.writeTextFileSync(root, Deno.readTextFileSync(root).replace("n * n", "n + 1"));
  const status = (...more: string[]) =>
    runKiln(["bake", "lib.rs", ...UNVERSIONED[1]!, ...more], { cwd: folder.path }).code;
  assertEquals([status("--check"), status()], [1, 0]);
  assertEquals(Deno.readFileSync(join(folder.path, "squares.bin")).slice(0, 8), Uint8Array.of(1, 0, 0, 0, 2, 0, 0, 0));
});
