// Runs `deno install` on this checkout, with kiln's permissions. Arguments, such as `--root DIR`, are passed on.
import { join } from "@std/path";
import { ROOT } from "./build_steps/step.ts";
import { engineFlags, PERMISSIONS } from "./compile/deno.ts";

const args = [
  ...["install", "--global", "--force", "--name=kiln", "--config", join(ROOT, "deno.json")],
  ...PERMISSIONS,
  ...engineFlags(Deno.build.target),
  ...Deno.args,
  join(ROOT, "main.ts"),
];
Deno.exit((await new Deno.Command(Deno.execPath(), { args, cwd: Deno.env.get("INIT_CWD") }).spawn().status).code);
