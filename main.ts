import { COMMANDS } from "./src/cli/commands.ts";
import { dispatch } from "./src/cli/dispatch.ts";
import { deferNodeLayer } from "./src/cli/node_globals.ts";

deferNodeLayer();
Deno.exit(await dispatch(COMMANDS, Deno.args));
