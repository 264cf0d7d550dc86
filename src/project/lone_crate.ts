// Crates described by rustc's flags instead of by Cargo.
import { basename } from "@std/path";
import { InputError } from "../diagnostics/mod.ts";
import type { CrateInput } from "../rust/mod.ts";
import type { CrateOptions, ProjectOptions } from "./options.ts";
import { targetNamed } from "./targets.ts";

/** `name` or `name="value"`, from any spacing of it. */
export function normalizeCfg(text: string): string {
  const match = /^\s*([^\s="(),]+)\s*(?:=\s*"(.*)"\s*)?$/s.exec(text);
  if (!match) {
    const hint = `write \`name\` or \`name="value"\`, and keep the quotes from the shell: --cfg 'feature="std"'`;
    throw new InputError(`\`${text}\` is not a valid cfg`, hint);
  }
  return match[2] === undefined ? match[1]! : `${match[1]}="${match[2].replace(/\\(["\\])/g, "$1")}"`;
}

/** The cfgs that flags give to every crate. */
export function cfgFromFlags({ cfg = [], debugAssertions = true }: CrateOptions): string[] {
  return [...debugAssertions ? ["debug_assertions"] : [], ...cfg.map(normalizeCfg)];
}

export function processEnv(name: string): string | undefined {
  return /^[^=\0]+$/.test(name) ? Deno.env.get(name) : undefined;
}

/** The crates of `--extern`. They share the edition and cfgs of the command, and can use each other. */
export function externCrates(options: CrateOptions): Map<string, CrateInput> {
  const crates = new Map<string, CrateInput>();
  for (const [name, rootPath] of Object.entries(options.externs ?? {})) {
    crates.set(name, {
      ...sharedSettings(options),
      name,
      rootPath,
      crateType: "lib",
      get externs(): CrateInput["externs"] {
        return new Map([...crates].filter(([other]) => other !== name));
      },
    });
  }
  return crates;
}

const UNKNOWN_FEATURES: CrateInput["unknowns"] = {
  missing: "`cfg(target_feature)` for a custom target outside a Cargo project",
  cfg: (name) => name === "target_feature",
  env: () => false,
};

function sharedSettings(options: ProjectOptions): Pick<CrateInput, "edition" | "cfg" | "env" | "unknowns"> {
  const unknowns = options.target && !targetNamed(options.target).knowsFeatures ? UNKNOWN_FEATURES : undefined;
  return { edition: options.edition ?? 2021, cfg: cfgFromFlags(options), env: processEnv, unknowns };
}

export function loneCrate(rootPath: string, options: CrateOptions): CrateInput {
  return {
    ...sharedSettings(options),
    name: options.crateName ?? basename(rootPath).replace(/\.rs$/, "").replaceAll("-", "_"),
    rootPath,
    crateType: options.crateType ?? "lib",
    externs: externCrates(options),
  };
}

/** A home for expressions when there is no source. */
export function emptyCrate(options: CrateOptions): CrateInput {
  return { ...loneCrate("main.rs", options), rootText: "" };
}
