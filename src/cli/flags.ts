// Flags are declared once, as data; parsing, help and shell completions all read the declaration.
import { parseArgs } from "@std/cli/parse-args";
import { didYouMean } from "../diagnostics/suggest.ts";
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
  /** Every flag as it was given, for flags whose order matters to each other. */
  readonly inOrder: readonly FlagUse[];
}

export const COMMON_FLAGS = {
  color: { value: "WHEN", choices: ["auto", "always", "never"], help: "Use colour (default: on a terminal)" },
  help: { short: "h", help: "Show this help" },
} as const satisfies FlagSpecs;

export function placeholders(spec: FlagSpec): readonly string[] {
  return typeof spec.value === "string" ? [spec.value] : spec.value ?? [];
}

export function parseArguments<Specs extends FlagSpecs>(specs: Specs, words: readonly string[]): Arguments<Specs> {
  const { inOrder, operands, afterDashes } = separate(specs, words);
  const names = Object.keys(specs);
  const takingValues = names.filter((name) => specs[name]!.value);
  const spelled = inOrder.flatMap(({ name, values }) =>
    values.length ? values.map((value) => `--${name}=${value}`) : [`--${name}`]
  );
  const boolean = names.filter((name) => !specs[name]!.value);
  const flags = parseArgs(spelled, { string: takingValues, collect: takingValues, boolean });
  for (const name of takingValues) {
    const spec = specs[name]!;
    const values = flags[name] as string[];
    const uses = typeof spec.value === "string" ? values : pairs(values);
    flags[name] = spec.repeats ? uses : uses.at(-1);
  }
  return { flags: flags as FlagValues<Specs>, operands, afterDashes, inOrder };
}

function pairs(values: readonly string[]): string[][] {
  return Array.from({ length: values.length / 2 }, (_, index) => values.slice(2 * index, 2 * index + 2));
}

/** Reads the spellings that `parseArgs` does not know: `-Cx=y`, two values, and values that start with a dash. */
function separate(specs: FlagSpecs, words: readonly string[]): Omit<Arguments<FlagSpecs>, "flags"> {
  const inOrder: FlagUse[] = [];
  const operands: string[] = [];
  for (let index = 0; index < words.length;) {
    const word = words[index++]!;
    if (word === "--") {
      const afterDashes = words.slice(index);
      return { inOrder, operands: operands.concat(afterDashes), afterDashes };
    }
    if (!word.startsWith("-") || word === "-") {
      operands.push(word);
      continue;
    }
    const { name, values } = word.startsWith("--") ? longFlag(specs, word) : shortFlag(specs, word);
    const wanted = placeholders(specs[name]!).length;
    while (values.length < wanted && index < words.length) values.push(words[index++]!);
    checkValues(name, specs[name]!, values);
    inOrder.push({ name, values });
  }
  return { inOrder, operands, afterDashes: [] };
}

function longFlag(specs: FlagSpecs, word: string): { name: string; values: string[] } {
  const equals = word.indexOf("=");
  const name = word.slice(2, equals < 0 ? undefined : equals);
  if (!Object.hasOwn(specs, name)) {
    throw new UsageError(`unknown flag \`--${name}\``, didYouMean(name, Object.keys(specs), "--"));
  }
  return { name, values: equals < 0 ? [] : [word.slice(equals + 1)] };
}

function shortFlag(specs: FlagSpecs, word: string): { name: string; values: string[] } {
  const names = Object.keys(specs);
  const name = names.find((name) => specs[name]!.short === word[1]);
  if (name === undefined || (word.length > 2 && !specs[name]!.value)) {
    throw new UsageError(`unknown flag \`${word}\``, didYouMean(word.slice(1), names, "--"));
  }
  return { name, values: word.length > 2 ? [word.slice(word[2] === "=" ? 3 : 2)] : [] };
}

function checkValues(name: string, spec: FlagSpec, values: readonly string[]): void {
  const wanted = placeholders(spec);
  if (values.length > wanted.length) throw new UsageError(`\`--${name}\` takes no value`);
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
