// One file: a shell script, then a compressed archive of Deno, a bundle for each command, and their compiled code.
import { join, toFileUrl } from "@std/path";
import npmPackage from "../../package.json" with { type: "json" };
import { COMMANDS } from "../../src/cli/commands.ts";
import { InputError } from "../../src/diagnostics/mod.ts";
import { ROOT, toAscii } from "../build_steps/step.ts";
import { fillCodeCache } from "./code_cache.ts";
import { bundle, HEAP_FLAG, ISOLATION, PERMISSIONS, STACK_KIB } from "./deno.ts";
import { writeLibraryFile } from "./library_file.ts";
import { template } from "./template.ts";

function cliModule(name: string): string {
  return JSON.stringify(toFileUrl(join(ROOT, "src/cli", `${name}.ts`)).href);
}

/** `main` has every command, for help and for mistakes; any other bundle has only its own. */
function entrySource(name: string): string {
  const table = name === "main"
    ? `import { COMMANDS } from ${cliModule("commands")};`
    : `import command from ${cliModule(name)}; const COMMANDS = { "${name}": async () => ({ default: command }) };`;
  return `import "./prelude.js";
    import { dispatch } from ${cliModule("dispatch")};
    ${table}
    globalThis.runKiln = (args) => dispatch(COMMANDS, args);`;
}

async function bundleCommand(name: string, work: string, importMap: string, output: string): Promise<void> {
  const entry = join(work, `${name}_entry.js`);
  Deno.writeTextFileSync(entry, entrySource(name));
  await bundle(entry, "--output", output, "--format=iife", `--import-map=${importMap}`);
  // Modules are strict, and a script must ask.
  Deno.writeTextFileSync(output, `"use strict";${toAscii(Deno.readTextFileSync(output))}`);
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
  const names = ["main", ...Object.keys(COMMANDS)];
  const prelude = `import { deferNodeLayer } from ${cliModule("node_globals")};
    import { restoreEnvironment } from ${cliModule("outer_environment")};
    deferNodeLayer();
    restoreEnvironment();`;
  Deno.writeTextFileSync(join(work, "prelude.js"), prelude);
  const importMap = await writeLibraryFile(folder, work);
  await Promise.all(names.map((name) => bundleCommand(name, work, importMap, join(folder, `${name}.js`))));
  Deno.writeTextFileSync(join(folder, "start.js"), template("start.js", { COMMANDS: Object.keys(COMMANDS).join(" ") }));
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
    HEAP_FLAG,
    PERMISSIONS,
    HIDE_ENVIRONMENT,
  });
  const partial = `${output}.${Deno.pid}.partial`;
  Deno.writeFileSync(partial, await new Blob([launcher, payload]).bytes(), { mode: 0o755 });
  Deno.renameSync(partial, output);
}
