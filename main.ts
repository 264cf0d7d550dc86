import { COMMANDS } from "./src/cli/commands.ts";
import { dispatch } from "./src/cli/dispatch.ts";
import { deferNodeLayer } from "./src/cli/node_globals.ts";
import { restoreEnvironment } from "./src/cli/outer_environment.ts";

deferNodeLayer();
restoreEnvironment();
Deno.exit(await dispatch(COMMANDS, Deno.args));
