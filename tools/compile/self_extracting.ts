// One file: a shell script, then a compressed archive of Deno, a bundle for each command, and their compiled code.
import { join, toFileUrl } from "@std/path";
import { COMMANDS } from "../../src/cli/commands.ts";
import { ROOT } from "../build_steps/step.ts";
import { fillCodeCache } from "./code_cache.ts";
import { bundle, RUNTIME_FLAGS } from "./deno.ts";

const FLAGS = ["--quiet", "--no-config", "--no-lock", "--no-npm", "--no-remote", ...RUNTIME_FLAGS];

function template(name: string, values: Readonly<Record<string, string>>): string {
  return Deno.readTextFileSync(join(ROOT, "tools/compile", name)).replace(/@([A-Z_]+)@/g, (_, key) => values[key]!);
}

/** `main` has every command, for help and for mistakes; any other bundle has only its own. */
async function bundleCommand(name: string, work: string, output: string): Promise<void> {
  const module = (file: string): string => JSON.stringify(toFileUrl(join(ROOT, "src/cli", `${file}.ts`)).href);
  const table = name === "main"
    ? `import { COMMANDS } from ${module("commands")};`
    : `import command from ${module(name)}; const COMMANDS = { "${name}": async () => ({ default: command }) };`;
  const entry = join(work, `${name}_entry.js`);
  const start = `import { dispatch } from ${
    module("dispatch")
  }; globalThis.runKiln = (args) => dispatch(COMMANDS, args);`;
  Deno.writeTextFileSync(entry, `${table}\n${start}\n`);
  await bundle(entry, output, "iife");
  // Modules are strict, and a script must ask. Text that is all ASCII is held in half the memory.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  Deno.writeTextFileSync(output, `"use strict";${Deno.readTextFileSync(output).replace(/[\u0080-\uffff]/g, escape)}`);
}

async function archive(folder: string): Promise<Uint8Array<ArrayBuffer>> {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  const { success, stdout, stderr } = await new Deno.Command("tar", { args: ["-czf", "-", ...names], cwd: folder })
    .output();
  if (!success) throw new Error(`tar failed:\n${new TextDecoder().decode(stderr)}`);
  return stdout;
}

export async function writeSelfExtracting(work: string, output: string): Promise<void> {
  if (Deno.build.os === "windows") throw new Error("the self-extracting form needs a POSIX shell");
  const folder = join(work, "payload");
  Deno.mkdirSync(folder);
  const names = ["main", ...Object.keys(COMMANDS)];
  await Promise.all(names.map((name) => bundleCommand(name, work, join(folder, `${name}.js`))));
  Deno.writeTextFileSync(join(folder, "start.js"), template("start.js", { COMMANDS: Object.keys(COMMANDS).join(" ") }));
  await fillCodeCache(folder, work, names, FLAGS);
  Deno.copyFileSync(Deno.execPath(), join(folder, "deno"));

  const payload = await archive(folder);
  const HASH = new Uint8Array(await crypto.subtle.digest("SHA-256", payload)).toHex().slice(0, 24);
  const PAYLOAD_LINE = `${template("launcher.sh", {}).split("\n").length}`;
  const launcher = template("launcher.sh", { HASH, PAYLOAD_LINE, FLAGS: FLAGS.join(" ") });
  const partial = `${output}.${Deno.pid}.partial`;
  Deno.writeFileSync(partial, await new Blob([launcher, payload]).bytes(), { mode: 0o755 });
  Deno.renameSync(partial, output);
}
