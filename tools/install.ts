// Runs `deno install` on this checkout, with kiln's flags. Arguments, such as `--root DIR`, are passed on.
import { join } from "@std/path";
import { ROOT } from "./build_steps/step.ts";
import { linkForCargo } from "./compile/cargo_link.ts";
import { engineFlags, PERMISSIONS } from "./compile/deno.ts";
import { template } from "./compile/template.ts";

const cwd = Deno.env.get("INIT_CWD") ?? ".";
const args = [
  ...["install", "--global", "--force", "--name=kiln", "--config", join(ROOT, "deno.json")],
  // The installed command gets a lock file of its own, which starts out empty.
  "--frozen=false",
  PERMISSIONS,
  ...engineFlags(Deno.build.target),
  ...Deno.args,
  join(ROOT, "main.ts"),
];
const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
const said = new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);
console.error(said.trimEnd());

// Deno writes a script for `sh`, which would change the environment on its way to kiln.
if (code === 0 && Deno.build.os !== "windows") {
  const script = said.split("\n").find((line) => line.endsWith("/kiln") && line.startsWith("/"))!;
  const prologue = `#!/bin/bash -p\n${template("hide_environment.sh", {})}`;
  Deno.writeTextFileSync(script, Deno.readTextFileSync(script).replace(/^#!.*\n/, () => prologue));
  linkForCargo(script);
}
Deno.exit(code);
