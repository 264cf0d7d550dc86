// The rules of one scan, with the searchers for their markers.
import { InputError } from "../../diagnostics/mod.ts";
import { unlessRefused } from "../../host/mod.ts";
import { folderRules, type LeakRule, prefixRules, usualRules } from "../../paths/mod.ts";
import { Searcher } from "../search/searcher.ts";

export interface RuleSet {
  readonly rules: readonly LeakRule[];
  /** For the rules' markers, in their order. */
  readonly searcher: Searcher;
}

export class RuleBook {
  /** Called with the size of each chunk searched. */
  onProgress: ((bytes: number) => void) | undefined;
  /** The folders that the user named, as binaries may spell them. */
  readonly prefixes: readonly string[];
  readonly #common: RuleSet;
  /** The objects of one build mostly share their folders. */
  #latest: { key: string; set: RuleSet } | undefined;

  constructor(prefixes: readonly string[], homes: readonly string[]) {
    this.prefixes = prefixes.flatMap(spellingsOf);
    this.#common = this.#ruleSet(prefixes.length ? prefixRules(this.prefixes) : usualRules(homes));
  }

  /** With prefixes, only the paths under them are reported. */
  get learnsFolders(): boolean {
    return this.prefixes.length === 0;
  }

  /** For a binary that was built in `folders`. */
  rulesFor(folders: readonly string[]): RuleSet {
    if (folders.length === 0) return this.#common;
    const further = folderRules(folders, this.#common.rules);
    if (further.length === 0) return this.#common;
    const key = further.map(({ marker }) => marker).join("\0");
    if (this.#latest?.key !== key) this.#latest = { key, set: this.#ruleSet([...this.#common.rules, ...further]) };
    return this.#latest.set;
  }

  #ruleSet(rules: readonly LeakRule[]): RuleSet {
    const searcher = new Searcher(rules.map(({ marker }) => marker));
    searcher.onProgress = (bytes) => this.onProgress?.(bytes);
    return { rules, searcher };
  }
}

/** Absolute, without a final separator, and also without symbolic links. */
function spellingsOf(prefix: string): string[] {
  const trimmed = prefix.replace(/[\\/]+$/, "");
  if (trimmed === "") throw new InputError(`the prefix \`${prefix}\` would match every path`);
  const real = unlessRefused(() => Deno.realPathSync(trimmed));
  // The folder need not exist on this machine.
  if (real === undefined || real === "/") return [trimmed];
  return /^(?:[\\/]|[A-Za-z]:)/.test(trimmed) ? [trimmed, real] : [real];
}
