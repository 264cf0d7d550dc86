// Go and ccache are told about trimming through their environment.
import { join } from "@std/path";
import { unlessRefused } from "../host/mod.ts";
import { ask, findProgram, type Job, type Site, variable } from "./job.ts";

/** Go has no prefix maps: `-trimpath` names each file by its module, in debug information and at run time alike. */
export function goSettings(job: Job, { scopes }: Site): Record<string, string> {
  if (!scopes.has("macro") || !scopes.has("debuginfo")) return {};
  // The variable hides what `go env -w` has stored.
  const flags = variable(job, "GOFLAGS") || storedGoFlags(job);
  return flags.includes("-trimpath") ? {} : { GOFLAGS: `${flags} -trimpath`.trim() };
}

function storedGoFlags(job: Job): string {
  const home = variable(job, "HOME") ?? "/";
  const settings = Deno.build.os === "darwin"
    ? join(home, "Library/Application Support")
    : variable(job, "XDG_CONFIG_HOME") || join(home, ".config");
  const text = unlessRefused(() => Deno.readTextFileSync(variable(job, "GOENV") || join(settings, "go/env")));
  return /^GOFLAGS=(.*)$/m.exec(text ?? "")?.[1] ?? "";
}

/**
 * ccache leaves the values of prefix maps out of its keys, so `stampFile` keeps different rules apart. Absolute source
 * paths are in its keys unless they lie under its base folder.
 */
export async function ccacheSettings(job: Job, site: Site, stampFile: string): Promise<Record<string, string>> {
  const ccache = findProgram(job, "ccache");
  const settings = ccache && await ask(job, [ccache, "--show-config"]);
  if (!settings) return {};
  const setting = (name: string): string => new RegExp(`\\) ${name} = (.*)$`, "m").exec(settings)?.[1] ?? "";
  const isTrimmed = site.scopes.has("macro") && site.scopes.has("debuginfo");
  return {
    CCACHE_EXTRAFILES: [setting("extra_files_to_hash"), stampFile].filter(Boolean).join(":"),
    ...isTrimmed && !setting("base_dir") && site.root !== "/" ? { CCACHE_BASEDIR: site.root } : {},
  };
}
