// The rules of a build as a file, from which `kiln map` undoes them.
import { join } from "@std/path";
import { InputError, plainReason } from "../diagnostics/mod.ts";
import { ancestors, kindOfPath, writeAtomically } from "../host/mod.ts";
import { ALL_SCOPES, type PrefixRule, type Scope } from "../paths/mod.ts";
import { stateFoldersOf } from "./state.ts";

export const REVERSE_MAP_NAME = "reverse-map.json";
const VERSION = 1;

interface StoredRule {
  readonly from: string;
  readonly to: string;
  readonly scopes: readonly Scope[];
}

export function writeReverseMap(path: string, rules: readonly PrefixRule[]): void {
  const stored = rules.map(({ from, to, scopes }): StoredRule => (
    { from, to, scopes: ALL_SCOPES.filter((scope) => scopes.has(scope)) }
  ));
  writeAtomically(path, new TextEncoder().encode(`${JSON.stringify({ version: VERSION, rules: stored }, null, 2)}\n`));
}

function isStoredRule(value: unknown): value is StoredRule {
  const { from, to, scopes } = (value ?? {}) as Partial<StoredRule>;
  return typeof from === "string" && typeof to === "string" && Array.isArray(scopes) &&
    scopes.every((scope) => ALL_SCOPES.includes(scope));
}

export function readReverseMap(path: string): PrefixRule[] {
  let stored: { version?: unknown; rules?: unknown };
  try {
    stored = JSON.parse(Deno.readTextFileSync(path)) ?? {};
  } catch (thrown) {
    const reason = thrown instanceof SyntaxError ? "it is not JSON" : plainReason(thrown);
    throw new InputError(`cannot read the reverse map \`${path}\`: ${reason}`);
  }
  const { version, rules } = stored;
  if (typeof version === "number" && version > VERSION) {
    const message = `the reverse map \`${path}\` has version ${version}, and this kiln reads version ${VERSION}`;
    throw new InputError(message, "use a newer kiln, or build again with this one");
  }
  if (version !== VERSION || !Array.isArray(rules) || !rules.every(isStoredRule)) {
    throw new InputError(`\`${path}\` is not a reverse map of kiln's`);
  }
  return rules.map(({ from, to, scopes }) => ({ from, to, scopes: new Set(scopes) }));
}

/** The map of the last build in `folder`, or in the nearest folder above it that has had one. */
export function findReverseMap(folder: string): string | undefined {
  return ancestors(folder).flatMap(stateFoldersOf).map((state) => join(state, REVERSE_MAP_NAME)).find(kindOfPath);
}

/** Adds to the map at `path`: what an earlier build of other packages or profiles named can still be looked up. */
export function updateReverseMap(path: string, rules: readonly PrefixRule[]): void {
  let earlier: PrefixRule[] = [];
  try {
    earlier = readReverseMap(path);
  } catch (thrown) {
    // A missing or damaged map is replaced.
    if (!(thrown instanceof InputError)) throw thrown;
  }
  const isSuperseded = ({ from, to }: PrefixRule): boolean =>
    rules.some((rule) => rule.to === to || rule.from === from);
  writeReverseMap(path, [...earlier.filter((rule) => !isSuperseded(rule) && kindOfPath(rule.from)), ...rules]);
}
