// An impl or an exported macro counts wherever it is written, even inside a body. This finds the bodies worth resolving
// for that reason by looking at their tokens, so that the others are never parsed.
import type { ItemDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { TokenTree } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { mayExportMacro } from "./items.ts";
import { lookupIn } from "./lookup.ts";
import { membersOf } from "./members.ts";
import { MACROS } from "./modules.ts";
import { resolveBody, resolveSignature } from "./signatures.ts";

const SIGNATURE_WORDS: ReadonlySet<string> = new Set([":", "->", "&", "mut", "<", ",", "=", "as"]);

/** Resolving a body declares its items, and so adds to `crate.newImpls`. */
export function uncoverInnerImpls(crate: CrateState): void {
  const finder = new ImplFinder(crate);
  for (let def = crate.unsearched.pop(); def; def = crate.unsearched.pop()) {
    if (!finder.mayWriteImpl(tokensOf(def), def.name === "_")) continue;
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

function tokensOf({ item }: ItemDef): readonly TokenTree[] {
  return ("value" in item ? item.value : "body" in item ? item.body?.trees : null) ?? [];
}

class ImplFinder {
  readonly #macros = new Map<string, boolean>();
  #typeNames: ReadonlySet<string> | undefined;

  constructor(readonly crate: CrateState) {}

  /** `suspectsAnyMacro` is for `const _`, which exists to hide what macros write. */
  mayWriteImpl(trees: readonly TokenTree[], suspectsAnyMacro: boolean): boolean {
    for (let index = 0; index < trees.length; index++) {
      const tree = trees[index]!;
      if (tree.kind === "group") {
        if (this.mayWriteImpl(tree.trees, suspectsAnyMacro)) return true;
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
    return args?.kind === "group" && this.crate.input.externs.size > 0 && this.#namesOwnType(args.trees) &&
      !lookupIn(this.crate.context.library.root, name, MACROS);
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
      answer = this.crate.macros.get(name)!.some((macro) => this.mayWriteImpl(macro.body.trees, false));
      this.#macros.set(name, answer);
    }
    return answer;
  }
}
