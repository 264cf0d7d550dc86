// Flags are declared once, as data; parsing, help and shell completions all read the declaration.
import { parseArgs } from "@std/cli/parse-args";
import { didYouMean } from "../diagnostics/mod.ts";
import { UsageError } from "./command.ts";

export interface FlagSpec {
  readonly help: string;
  /** One letter. A value may follow it directly, as in `-O2`. */
  readonly short?: string;
  /** The placeholder of the flag's value, or those of its two values. A flag without one is a switch. */
  readonly value?: string | readonly [string, string];
  readonly choices?: readonly string[];
  /** Keeps every use, not only the last. */
  readonly repeats?: true;
  /** For a switch that other tools give a value: the words that are surely meant as one, and the flag that takes it. */
  readonly mistakenFor?: { readonly flag: string; isValue(word: string): boolean };
}

/** By long name. */
export type FlagSpecs = Readonly<Record<string, FlagSpec>>;

type OneUse<Spec extends FlagSpec> = Spec extends { choices: readonly (infer Choice)[] } ? Choice
  : Spec extends { value: string } ? string
  : [string, string];

export type FlagValues<Specs extends FlagSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends { repeats: true } ? OneUse<Specs[Name]>[]
    : Specs[Name] extends { value: unknown } ? OneUse<Specs[Name]> | undefined
    : boolean;
};

export interface FlagUse {
  readonly name: string;
  readonly values: readonly string[];
}

export interface Arguments<Specs extends FlagSpecs> {
  readonly flags: FlagValues<Specs>;
  /** Everything that is not a flag, `afterDashes` included. */
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly afterDashes: readonly string[];
  /** Every flag with a value as it was given, for flags whose order matters to each other. */
  readonly inOrder: readonly FlagUse[];
}

export const COMMON_FLAGS = {
  color: { value: "WHEN", choices: ["auto", "always", "never"], help: "Use colour (default: on a terminal)" },
  help: { short: "h", help: "Show this help" },
} as const satisfies FlagSpecs;

export function placeholders(spec: FlagSpec): readonly string[] {
  return typeof spec.value === "string" ? [spec.value] : spec.value ?? [];
}

/** No argument can hold it, so it can join two values, and keep `parseArgs` from reading a word as `true` or `false`. */
const NUL = "\0";

export function parseArguments<Specs extends FlagSpecs>(specs: Specs, words: readonly string[]): Arguments<Specs> {
  const switches = Object.keys(specs).filter((name) => !specs[name]!.value);
  const inOrder: FlagUse[] = [];
  // Flags with values are left undeclared, since only this callback learns in which order they came.
  const unknown = (word: string, name?: string, value?: unknown): boolean => {
    if (name === undefined) return true;
    if (!word.startsWith(`--${name}=`) || !Object.hasOwn(specs, name)) throw unknownFlag(specs, word);
    inOrder.push({ name, values: (value as string).split(NUL) });
    return false;
  };
  const alias = Object.fromEntries(switches.map((name) => [name, specs[name]!.short ?? []]));
  const parsed = parseArgs(respell(specs, words), { boolean: switches, string: ["_"], alias, "--": true, unknown });
  const flags = Object.entries(specs).map(([name, spec]) => {
    if (!spec.value) return [name, parsed[name]];
    const uses = inOrder.filter((use) => use.name === name);
    for (const { values } of uses) checkValues(name, spec, values);
    const values = uses.map(({ values }) => typeof spec.value === "string" ? values[0] : values);
    return [name, spec.repeats ? values : values.at(-1)];
  });
  const afterDashes = parsed["--"] as string[];
  const operands = [...parsed._.map((word) => `${word}`.replace(NUL, "")), ...afterDashes];
  return { flags: Object.fromEntries(flags), operands, afterDashes, inOrder };
}

/** Writes as `--name=value` what `parseArgs` would misread: `-Cx=y`, a value that starts with a dash, two values. */
function respell(specs: FlagSpecs, words: readonly string[]): string[] {
  const rest = [...words];
  const spelled: string[] = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const word = rest.shift()!;
    const [, long, joined, short, attached] = /^--([^=]+)(?:=(.*))?$|^-(.)(?:=?(.*))$/s.exec(word) ?? [];
    const [name, spec] = Object.entries(specs).find(([name, spec]) => name === long || short && spec.short === short) ??
      [];
    if (spec?.mistakenFor && (joined !== undefined || spec.mistakenFor.isValue(rest[0] ?? ""))) {
      const hint = `did you mean \`--${spec.mistakenFor.flag} ${joined ?? rest[0]}\`?`;
      throw new UsageError(`\`--${name}\` takes no value`, hint);
    }
    if (!spec?.value) {
      if (joined !== undefined) throw spec ? new UsageError(`\`--${name}\` takes no value`) : unknownFlag(specs, word);
      if (attached) throw unknownFlag(specs, word);
      spelled.push(word === "true" || word === "false" ? NUL + word : word);
      continue;
    }
    const values = long ? joined === undefined ? [] : [joined] : word.length > 2 ? [attached!] : [];
    values.push(...rest.splice(0, placeholders(spec).length - values.length));
    if (values.length === 0) checkValues(name!, spec, values);
    spelled.push(`--${name}=${values.join(NUL)}`);
  }
  return spelled.concat(rest);
}

function unknownFlag(specs: FlagSpecs, word: string): UsageError {
  const flag = word.startsWith("--") ? word.split("=")[0]! : word;
  return new UsageError(`unknown flag \`${flag}\``, didYouMean(flag.replace(/^--?/, ""), Object.keys(specs), "--"));
}

function checkValues(name: string, spec: FlagSpec, values: readonly string[]): void {
  const wanted = placeholders(spec);
  if (values.length < wanted.length) throw new UsageError(`\`--${name}\` needs ${wanted.join(" and ")}`);
  if (spec.choices && !spec.choices.includes(values[0]!)) {
    const message = `\`--${name}\` must be one of ${spec.choices.join(", ")}, not \`${values[0]}\``;
    throw new UsageError(message, didYouMean(values[0]!, spec.choices));
  }
}

const MULTIPLIERS: Readonly<Record<string, number>> = { "": 0, k: 1, m: 2, g: 3, t: 4 };

/** A positive whole number such as `5000`, `1e9` or `64M`. A suffix counts in powers of `base`. */
export function parseQuantity(flag: string, text: string, base: 1000 | 1024 = 1000): number {
  const match = /^(\d+(?:\.\d+)?(?:e\d+)?)([kmgt]?)(?:i?b)?$/.exec(text.toLowerCase().replaceAll("_", ""));
  const quantity = match ? Math.floor(Number(match[1]) * base ** MULTIPLIERS[match[2]!]!) : 0;
  if (quantity < 1) throw new UsageError(`\`--${flag}\` needs a positive number such as 5000 or 64M, not \`${text}\``);
  return Math.min(quantity, Number.MAX_SAFE_INTEGER);
}
