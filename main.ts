import { COMMANDS } from "./src/cli/commands.ts";
import { dispatch } from "./src/cli/dispatch.ts";

Deno.exit(await dispatch(COMMANDS, Deno.args));
