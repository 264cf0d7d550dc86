// An impl or an exported macro counts wherever it is written, even inside a body. This finds the bodies worth resolving
// for that reason by looking at their tokens, so that the others are never parsed.
import type { ItemDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { type Group, LazyGroup, type TokenTree } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { mayExportMacro } from "./items.ts";
import { lookupIn } from "./lookup.ts";
import { membersOf } from "./members.ts";
import { MACROS } from "./modules.ts";
import { resolveBody, resolveSignature } from "./signatures.ts";

const SIGNATURE_WORDS: ReadonlySet<string> = new Set([":", "->", "&", "mut", "<", ",", "=", "as"]);
/** The word before a `!`, if any. No match where a comment, a line break or text beyond ASCII may hide one. */
const BEFORE_BANG = /(?<=(?<![\w\x80-\uffff])(\w+) *|[!-.:-@[-^`{-~] *)!/y;
const NO_MACRO_NAMES: ReadonlySet<string> = new Set(["", "if", "while", "return", "match"]);

/** Resolving a body declares its items, and so adds to `crate.newImpls`. */
export function uncoverInnerImpls(crate: CrateState): void {
  const finder = new ImplFinder(crate);
  for (let def = crate.unsearched.pop(); def; def = crate.unsearched.pop()) {
    if (!finder.mayHoldImpl(def)) continue;
    if (def.kind === "impl" || def.kind === "trait") membersOf(def).all.forEach((each) => crate.unsearched.push(each));
    else if (def.kind !== "adt" && def.kind !== "type") resolveBody(def);
  }
}

const exporters = sessionCache<CrateState, ItemDef[]>();

/**
 * Resolving an item puts the macros that its signature and body export at the crate's root. One of those items may use
 * the macro of another, so this can be entered again, and then goes on with the rest.
 */
export function uncoverExportedMacros(crate: CrateState): void {
  const waiting = exporters(crate.session).getOrInsertComputed(crate, () => crate.unsearched.toReversed());
  for (let def = waiting.pop(); def; def = waiting.pop()) {
    if (!mayExportMacro(def)) continue;
    resolveSignature(def);
    if (def.kind === "impl" || def.kind === "trait") {
      membersOf(def).all.toReversed().forEach((each) => waiting.push(each));
    } else if (def.kind !== "adt" && def.kind !== "type") resolveBody(def);
  }
}

class ImplFinder {
  readonly #macros = new Map<string, boolean>();
  #typeNames: ReadonlySet<string> | undefined;

  constructor(readonly crate: CrateState) {}

  mayHoldImpl({ item, name }: ItemDef): boolean {
    if ("value" in item) return this.#mayWriteImpl(item.value ?? [], name === "_");
    return "body" in item && item.body !== null && this.#groupMayWriteImpl(item.body, false);
  }

  #groupMayWriteImpl(group: Group, suspectsAnyMacro: boolean): boolean {
    const source = group instanceof LazyGroup && !suspectsAnyMacro ? group.source : null;
    return (source === null || this.#isWorthReading(source)) && this.#mayWriteImpl(group.trees, suspectsAnyMacro);
  }

  /** False only if the tokens of this text would give a "no", so that they need not be made. */
  #isWorthReading(source: string): boolean {
    if (/\bimpl\b/.test(source)) return true;
    for (let bang = source.indexOf("!"); bang >= 0; bang = source.indexOf("!", bang + 1)) {
      if (source[bang + 1] === "=") continue;
      BEFORE_BANG.lastIndex = bang;
      const match = BEFORE_BANG.exec(source);
      if (!match) return true;
      const name = match[1] ?? "";
      if (this.crate.macros.has(name)) {
        if (this.#macroMayWriteImpl(name)) return true;
      } else if (!NO_MACRO_NAMES.has(name) && this.#mayBeOfDependency(name)) return true;
    }
    return false;
  }

  /** `suspectsAnyMacro` is for `const _`, which exists to hide what macros write. */
  #mayWriteImpl(trees: readonly TokenTree[], suspectsAnyMacro: boolean): boolean {
    for (let index = 0; index < trees.length; index++) {
      const tree = trees[index]!;
      if (tree.kind === "group") {
        if (this.#groupMayWriteImpl(tree, suspectsAnyMacro)) return true;
      } else if (tree.kind !== "ident") continue;
      else if (tree.text === "impl") {
        if (index === 0 || !SIGNATURE_WORDS.has(trees[index - 1]!.text)) return true;
      } else if (trees[index + 1]?.text === "!") {
        if (suspectsAnyMacro || this.#callMayWriteImpl(tree.text, trees[index + 2])) return true;
      }
    }
    return false;
  }

  /** Another crate's macro is not read for this: to write an impl for a type of this crate, it must be given its name. */
  #callMayWriteImpl(name: string, args: TokenTree | undefined): boolean {
    if (this.crate.macros.has(name)) return this.#macroMayWriteImpl(name);
    return args?.kind === "group" && this.#mayBeOfDependency(name) && this.#namesOwnType(args.trees);
  }

  #mayBeOfDependency(macro: string): boolean {
    return this.crate.input.externs.size > 0 && !lookupIn(this.crate.context.library.root, macro, MACROS);
  }

  /** A `$` stands in a macro's definition for whatever it is given. */
  #namesOwnType(trees: readonly TokenTree[]): boolean {
    const names = this.#typeNames ??= new Set(["$", ...this.crate.adts.map((adt) => adt.name)]);
    return trees.some((tree, index) =>
      tree.kind === "group" ? this.#namesOwnType(tree.trees) : names.has(tree.text) && trees[index + 1]?.text !== "::"
    );
  }

  #macroMayWriteImpl(name: string): boolean {
    let answer = this.#macros.get(name);
    if (answer === undefined) {
      this.#macros.set(name, false);
      answer = this.crate.macros.get(name)!.some((macro) => this.#groupMayWriteImpl(macro.body, false));
      this.#macros.set(name, answer);
    }
    return answer;
  }
}
