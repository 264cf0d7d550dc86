// Type-checks the source and the tools. Tests and AssemblyScript are left out.
import { filesUnder, ROOT } from "./build_steps/step.ts";

const files = ["main.ts", "src", "tools"].flatMap(filesUnder).filter((path) => /(?<!_test|\.d)\.ts$/.test(path));
const { code } = await new Deno.Command(Deno.execPath(), { args: ["check", "--quiet", ...files], cwd: ROOT }).spawn()
  .status;
Deno.exit(code);
