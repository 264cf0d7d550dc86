// The `cfg` predicate under which a baked value holds.
import { type Diagnostic, warning } from "../../diagnostics/mod.ts";
import type { Crate, Def } from "../../rust/mod.ts";
import type { Module } from "../../rust/resolve/mod.ts";
import type { JobSession } from "../job_session.ts";
import { conditionsOf } from "./conditions.ts";
import { machineKeys, sameWith, type Sample } from "./experiments.ts";
import { reachedFrom } from "./reach.ts";

const PROFILE = "debug_assertions";
/** What rustc sets, and so sets alike in every crate of a build. */
const BUILT_IN = /^(target_\w+=|panic=|(unix|windows|debug_assertions|miri)$)/;
/** Keys that have one value at a time. */
const EXCLUSIVE = /^(target_(arch|os|env|abi|vendor|endian|pointer_width)|panic)=/;

/** The names in the standard library whose meaning follows the target, and by which keys. */
const LIBRARY_NAMES: readonly (readonly [words: readonly RegExp[], keys: readonly string[]])[] = [
  [[/^c_char$/], ["target_arch", "target_os"]],
  [[/^c_u?long$/], ["target_os", "target_pointer_width"]],
  [[/^consts$/, /^ARCH$/], ["target_arch"]],
  [[/^consts$/, /^(OS|FAMILY|DLL_\w+|EXE_\w+)$/], ["target_os"]],
  [[/^MAIN_SEPARATOR/], ["target_os"]],
];

/** What a value depends on beside its code. */
export interface Dependence {
  /** Each `name` or `name="value"` that the including crate can test, and whether it is set. */
  readonly options: ReadonlyMap<string, boolean>;
  /** Keys such as `target_endian`, which must keep their values. */
  readonly keys: ReadonlySet<string>;
  /** Of what no guard can test. */
  readonly warnings: readonly Diagnostic[];
}

function cfgOf(crate: Crate): ReadonlySet<string> {
  return (crate.root as Module).crate.cfg;
}

const spaced = (option: string): string => option.replace("=", " = ");
const listed = (names: Iterable<string>): string => [...names].sort().map((name) => `\`${spaced(name)}\``).join(", ");

/** `includer` is the item that will hold the value, if that is known. */
export function dependenceOf(
  session: JobSession,
  sample: Sample,
  reached: ReadonlySet<Def>,
  crate: Crate,
  includer: Def | null,
): Dependence {
  const { subject } = sample;
  const given = new Set<string>();
  for (let def = includer; def?.parent; def = def.parent) given.add(def.name);
  const conditions = conditionsOf(reached, given);
  const byCrate = [...conditions.options];
  const twin = byCrate.some(([, tested]) => tested.has(PROFILE)) &&
    sameWith(session, sample, PROFILE, !cfgOf(crate).has(PROFILE));
  // The other profile may run other code, with conditions of its own.
  if (twin) byCrate.push(...conditionsOf(reachedFrom(twin), given).options);
  const options = new Map<string, boolean>();
  const hidden = new Map<string, Set<string>>();
  const packageOf = ({ input }: Crate): string | undefined => input.env("CARGO_MANIFEST_DIR");
  for (const [owner, tested] of byCrate) {
    const isOwn = owner !== null && packageOf(owner) === packageOf(crate);
    for (const option of tested) {
      if (isOwn || BUILT_IN.test(option)) options.set(option, cfgOf(crate).has(option));
      else if (owner && !/^(test|doc|docsrs)$/.test(option)) hidden.getOrInsert(owner.name, new Set()).add(option);
    }
  }
  if (twin) options.delete(PROFILE);
  const unguarded = Array.from(hidden, ([name, tested]) => `${listed(tested)} in the crate \`${name}\``);
  const variables = [...conditions.variables].filter((name) => name !== "CARGO_MANIFEST_DIR");
  if (variables.length) unguarded.push(`${listed(variables)} in the environment`);
  const words = [...conditions.words];
  const keys = LIBRARY_NAMES.filter(([patterns]) =>
    patterns.every((pattern) => words.some((word) => pattern.test(word)))
  )
    .flatMap(([, keys]) => keys);
  const notes = [{ level: "help", message: "run `kiln bake --all --check` wherever that may differ" }] as const;
  const warnings = unguarded.map((what) =>
    warning(null, subject.def.span, `\`${subject.path}\` may depend on ${what}, which no guard can test`, { notes })
  );
  return { options, keys: new Set([...keys, ...machineKeys(session, sample)]), warnings };
}

/** Null if the value holds everywhere. */
export function guardText({ options, keys }: Dependence, moreKeys: Iterable<string>, crate: Crate): string | null {
  const all = new Map(options);
  for (const key of [...keys, ...moreKeys]) {
    for (const option of cfgOf(crate)) if (option.startsWith(`${key}=`)) all.set(option, true);
  }
  const set = [...all.keys()].filter((option) => all.get(option)).sort();
  const isImplied = (option: string): boolean =>
    EXCLUSIVE.test(option) && set.some((other) => other.startsWith(EXCLUSIVE.exec(option)![0]));
  const unset = [...all.keys()].filter((option) => !all.get(option) && !isImplied(option)).sort();
  const terms = [...set.map(spaced), ...unset.map((option) => `not(${spaced(option)})`)];
  return terms.length > 1 ? `all(${terms.join(", ")})` : terms[0] ?? null;
}
