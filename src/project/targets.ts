// From what `--target` or Cargo names to a `Target`. No compiler is needed.
import { basename, join } from "@std/path";
import { didYouMean, InputError, plainReason } from "../diagnostics/mod.ts";
import { kindOfPath } from "../host/mod.ts";
import { builtInTarget, builtInTriples, type Target, targetFromSpec, type TargetSpec } from "../rust/mod.ts";
import type { Toolchain } from "./project.ts";

/** The types that the fields of a target file may have, if they are there. */
const FIELD_TYPES: Readonly<Record<keyof TargetSpec, readonly string[]>> = {
  "data-layout": ["string"],
  arch: ["string"],
  os: ["string"],
  env: ["string"],
  abi: ["string"],
  vendor: ["string"],
  "target-family": ["string", "list"],
  "panic-strategy": ["string"],
  "c-enum-min-bits": ["number", "string"],
  "target-c-int-width": ["number", "string"],
  "min-atomic-width": ["number", "string"],
  "max-atomic-width": ["number", "string"],
  "atomic-cas": ["boolean"],
};

export function hostTarget(): Target {
  return targetNamed(Deno.build.target);
}

/** `name` is a triple, `host-tuple`, a JSON file, or the stem of one in a folder of `RUST_TARGET_PATH`. */
export function targetNamed(name: string): Target {
  if (name === "host-tuple") return hostTarget();
  const known = builtInTarget(name);
  if (known) return known;
  if (name.endsWith(".json")) return customTarget(name);
  const folders = (Deno.env.get("RUST_TARGET_PATH") ?? "").split(Deno.build.os === "windows" ? ";" : ":");
  const file = folders.map((folder) => join(folder, `${name}.json`)).find((path) => kindOfPath(path) === "file");
  if (file) return customTarget(file);
  const hint = didYouMean(name, builtInTriples()) ?? "`kiln eval --print target-list` lists the targets";
  throw new InputError(`there is no target \`${name}\``, hint);
}

/** A target that Cargo has accepted. Its compiler may know some that kiln's table does not. */
export function toolchainTarget(name: string, toolchain: Toolchain): Target {
  if (name.endsWith(".json")) return customTarget(name);
  const known = builtInTarget(name);
  if (known) return known;
  const spec = toolchain.ask(["-Zunstable-options", "--print=target-spec-json", "--target", name], {
    RUSTC_BOOTSTRAP: "1",
  });
  return targetFromSpec(name, JSON.parse(spec), null);
}

function customTarget(path: string): Target {
  try {
    return targetFromSpec(basename(path, ".json"), readSpec(path), null);
  } catch (thrown) {
    const reason = thrown instanceof InputError || thrown instanceof SyntaxError ? thrown.message : plainReason(thrown);
    throw new InputError(`cannot use the target file \`${path}\`: ${reason}`);
  }
}

function readSpec(path: string): TargetSpec {
  const spec = JSON.parse(Deno.readTextFileSync(path).replace(/^\ufeff/, ""));
  for (const field of ["data-layout", "arch"]) {
    if (spec?.[field] == null) throw new InputError(`it has no \`${field}\``);
  }
  for (const [field, types] of Object.entries(FIELD_TYPES)) {
    const value = spec[field] ??= undefined;
    const type = Array.isArray(value) && value.every((each) => typeof each === "string") ? "list" : typeof value;
    if (value !== undefined && !types.includes(type)) throw new InputError(`its \`${field}\` is not a ${types[0]}`);
  }
  return spec;
}
