// This file imports nothing: it loads before `deferNodeLayer` has run.

/**
 * Undoes what a launcher did to the environment for Deno's sake, so that `env!` and the programs that kiln starts see
 * the user's. `KILN_OUTER` names the variables, and `KILN_OUTER_NAME` holds the value of each that had one.
 */
export function restoreEnvironment(): void {
  const { env } = Deno;
  const names = env.get("KILN_OUTER")?.split(" ") ?? [];
  env.delete("KILN_OUTER");
  for (const name of new Set(names)) {
    try {
      const outer = env.get(`KILN_OUTER_${name}`);
      if (outer === undefined) env.delete(name);
      else env.set(name, outer);
    } catch {
      // Deno cannot read a value that is not UTF-8. In practice that is a folder in `PWD`, which is right as it is.
    }
    env.delete(`KILN_OUTER_${name}`);
  }
}
