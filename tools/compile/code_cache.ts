// Fills Deno's code cache with each command's compiled code, which saves most of kiln's start-up.
import { join } from "@std/path";
import { DatabaseSync } from "node:sqlite";
import { ROOT } from "../build_steps/step.ts";
import { denoOrThrow, engineFlags, ISOLATION } from "./deno.ts";

const EXAMPLE = join(ROOT, "examples/tables.rs");
const SAMPLE = join(ROOT, "tools/compile/warm_up.rs");

/** Typical runs. A command that has none is warmed by its `--help`. */
function warmUpRuns(name: string, binary: string, scanned: readonly string[]): string[][] {
  const runs: Record<string, string[][]> = {
    main: [["--version"], ["--help"]],
    expression: [["eval", "-e", "1 + 2"], ["eval", "-e", "u64::MAX.ilog10()"]],
    eval: [["eval", EXAMPLE, "-e", "1 + 2", "CHECKSUM"], ["eval", EXAMPLE], [
      "eval",
      SAMPLE,
      "--json",
      "--edition",
      "2021",
    ]],
    check: [["check", EXAMPLE], ["check", SAMPLE]],
    bake: [["bake", EXAMPLE, "CRC_TABLE", "-o", "-"], ["bake", SAMPLE, "RESULT", "-o", "-"]],
    scan: [["scan", binary, ...scanned], ["scan", binary, "--json", "--prefix", "/home/dev"]],
    refix: [["refix", binary, "/home/dev/app", "/home/dev/new"], ["refix", binary, "/home/dev/new", "/srv/app"]],
    build: [["build", "--artifact", binary, "--", "true"]],
  };
  return runs[name] ?? [[name, "--help"]];
}

/** A run in a Cargo project needs code of its own. These runs may fail, since there may be no Cargo. */
function projectRuns(name: string, work: string): string[][] {
  const manifest = join(work, "package/Cargo.toml");
  Deno.mkdirSync(join(work, "package/src"), { recursive: true });
  Deno.writeTextFileSync(manifest, '[package]\nname = "sample"\nversion = "0.1.0"\nedition = "2021"\n[workspace]\n');
  Deno.writeTextFileSync(join(work, "package/src/lib.rs"), "pub const A: u8 = 1;\n");
  const project = ["--manifest-path", manifest, "--target-dir", join(work, "package/target")];
  if (name === "expression") return [["eval", "-e", "1", ...project]];
  return name === "eval" || name === "check" ? [[name, ...project]] : [];
}

/** A real executable of this platform, with a leaked path. */
function sampleBinary(work: string): string {
  const bytes = Deno.readFileSync("/bin/sh");
  const at = new TextDecoder("latin1").decode(bytes).indexOf("/usr/local/");
  if (at >= 0) bytes.set(new TextEncoder().encode("/home/dev/app/a.c\0"), at);
  Deno.writeFileSync(join(work, "sample"), bytes);
  return join(work, "sample");
}

/** An object with debug information, if there is a C compiler. Without it the first such scan compiles some code. */
function sampleObjects(work: string): string[] {
  Deno.writeTextFileSync(join(work, "sample.c"), "const char *name = __FILE__;\n");
  const args = ["-c", 'cc -g -c "$PWD/sample.c"'];
  return new Deno.Command("sh", { args, cwd: work }).outputSync().success ? [join(work, "sample.o")] : [];
}

/** `folder` holds `start.js` and the scripts of each name. */
export async function fillCodeCache(folder: string, work: string, names: readonly string[]): Promise<void> {
  const engine = engineFlags(Deno.build.target);
  const scratch = join(work, "deno");
  const options = { cwd: folder, env: { DENO_DIR: scratch, DENO_NO_UPDATE_CHECK: "1", XDG_CACHE_HOME: work } };
  const warmUp = ["run", "--no-config", "--allow-all", ...engine, join(ROOT, "tools/compile/warm_up.js")];
  const scanned = sampleObjects(work);
  const scripts = names.flatMap((name) => [`${name}.js`, `${name}.more.js`]);
  // Deno makes the entries, with its own hash of each source; the warm-up runs compile what goes in them.
  const enter = `for (const file of Deno.args) {
    Deno[Deno.internal].core.evalContext(Deno.readTextFileSync(file), "file:///kiln/" + file);
  }`;
  Deno.writeTextFileSync(join(work, "enter.js"), enter);
  await denoOrThrow(["run", "--allow-all", ...ISOLATION, ...engine, join(work, "enter.js"), ...scripts], options);
  for (const name of names) {
    const runs = [warmUpRuns(name, sampleBinary(work), scanned), projectRuns(name, work)];
    await denoOrThrow([...warmUp, name, work, ...runs.map((each) => JSON.stringify(each))], options);
  }
  const file = [...Deno.readDirSync(scratch)].find(({ name }) => /^v8_code_cache_v\d+$/.test(name))!.name;
  const database = new DatabaseSync(join(scratch, file));
  for (const script of scripts) {
    const update = database.prepare("UPDATE codecache SET data = ? WHERE specifier = ?");
    const { changes } = update.run(Deno.readFileSync(join(work, `${script}.cache`)), `file:///kiln/${script}`);
    if (changes !== 1) throw new Error(`Deno's code cache has no entry for ${script}`);
  }
  database.exec("DELETE FROM codecache WHERE specifier LIKE 'file:%' AND specifier NOT LIKE 'file:///kiln/%'");
  Deno.mkdirSync(join(folder, "cache"));
  database.exec("PRAGMA page_size = 16384");
  database.prepare("VACUUM INTO ?").run(join(folder, "cache", file));
  database.close();
}
