// One file: a shell script, then a compressed archive of Deno, a bundle for each command, and their compiled code.
import { dirname, join, toFileUrl } from "@std/path";
import npmPackage from "../../package.json" with { type: "json" };
import { COMMANDS } from "../../src/cli/commands.ts";
import { InputError } from "../../src/diagnostics/mod.ts";
import { ROOT } from "../build_steps/step.ts";
import { fillCodeCache } from "./code_cache.ts";
import { bundle, HEAP_FLAGS, ISOLATION, PERMISSIONS, STACK_KIB } from "./deno.ts";
import { writeLibraryFile } from "./library_file.ts";
import { writeScripts } from "./scripts.ts";
import { template } from "./template.ts";

function cliModule(name: string): string {
  return JSON.stringify(toFileUrl(join(ROOT, "src/cli", `${name}.ts`)).href);
}

/** `main` has every command, for help and for mistakes; any other program has only its own. */
function entrySource(program: string): string {
  const name = program === "expression" ? "eval" : program;
  const table = name === "main"
    ? `import { COMMANDS } from ${cliModule("commands")};`
    : `import command from ${cliModule(name)}; const COMMANDS = { "${name}": async () => ({ default: command }) };`;
  return `import { dispatch } from ${cliModule("dispatch")};
    ${table}
    export const runKiln = (args) => dispatch(COMMANDS, args);`;
}

async function bundleCommand(name: string, work: string, importMap: string, folder: string): Promise<void> {
  const entry = join(work, "programs", name, "main.js");
  Deno.mkdirSync(dirname(entry), { recursive: true });
  Deno.writeTextFileSync(entry, entrySource(name));
  await writeScripts(entry, importMap, name, folder);
}

async function bundleStart(output: string): Promise<void> {
  await bundle(join(ROOT, "tools/compile/start.js"), "--output", output);
  Deno.writeTextFileSync(output, Deno.readTextFileSync(output).replace("@COMMANDS@", Object.keys(COMMANDS).join(" ")));
}

async function archive(folder: string): Promise<Uint8Array<ArrayBuffer>> {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  const { success, stdout, stderr } = await new Deno.Command("tar", { args: ["-czf", "-", ...names], cwd: folder })
    .output();
  if (!success) throw new Error(`tar failed:\n${new TextDecoder().decode(stderr)}`);
  return stdout;
}

/** The file leans on Deno's internals: `evalContext`, and the tables of its code cache. */
export function requireTestedDeno(version: string): void {
  const tested = npmPackage.optionalDependencies.deno;
  if (version === tested) return;
  throw new InputError(
    `the self-extracting file is tested with Deno ${tested} only, and this is Deno ${version}`,
    `run \`npx -y deno@${tested} task compile\``,
  );
}

export async function writeSelfExtracting(work: string, output: string): Promise<void> {
  if (Deno.build.os === "windows") throw new Error("the self-extracting form needs a POSIX shell");
  requireTestedDeno(Deno.version.deno);
  const folder = join(work, "payload");
  Deno.mkdirSync(folder);
  const names = ["main", "expression", ...Object.keys(COMMANDS)];
  const importMap = await writeLibraryFile(folder, work);
  await Promise.all(names.map((name) => bundleCommand(name, work, importMap, folder)));
  await bundleStart(join(folder, "start.js"));
  await fillCodeCache(folder, work, names);
  Deno.copyFileSync(Deno.execPath(), join(folder, "deno"));

  const payload = await archive(folder);
  const HASH = new Uint8Array(await crypto.subtle.digest("SHA-256", payload)).toHex().slice(0, 24);
  const HIDE_ENVIRONMENT = template("hide_environment.sh", {}).trimEnd();
  const PAYLOAD_LINE = `${template("launcher.sh", { HIDE_ENVIRONMENT }).split("\n").length}`;
  const launcher = template("launcher.sh", {
    HASH,
    PAYLOAD_LINE,
    FLAGS: ISOLATION.join(" "),
    STACK_KIB: `${STACK_KIB}`,
    HEAP_FLAGS,
    PERMISSIONS,
    HIDE_ENVIRONMENT,
  });
  const partial = `${output}.${Deno.pid}.partial`;
  Deno.writeFileSync(partial, await new Blob([launcher, payload]).bytes(), { mode: 0o755 });
  Deno.renameSync(partial, output);
}
