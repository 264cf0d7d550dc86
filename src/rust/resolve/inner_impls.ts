// An impl counts wherever it is written, even inside a body. This finds the bodies worth resolving for that reason by
// looking at their tokens, so that the others are never parsed.
import type { ItemDef } from "../defs.ts";
import type { TokenTree } from "../syntax/token.ts";
import type { CrateState } from "./crate_state.ts";
import { membersOf } from "./members.ts";
import { resolveBody } from "./signatures.ts";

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

function tokensOf({ item }: ItemDef): readonly TokenTree[] {
  return ("value" in item ? item.value : "body" in item ? item.body?.trees : null) ?? [];
}

class ImplFinder {
  readonly #macros = new Map<string, boolean>();

  constructor(readonly crate: CrateState) {}

  /** Another crate's macro is taken to write impls for outer types only in `const _`, which exists for that. */
  mayWriteImpl(trees: readonly TokenTree[], suspectsAnyMacro: boolean): boolean {
    for (let index = 0; index < trees.length; index++) {
      const tree = trees[index]!;
      if (tree.kind === "group") {
        if (this.mayWriteImpl(tree.trees, suspectsAnyMacro)) return true;
      } else if (tree.kind !== "ident") continue;
      else if (tree.text === "impl") {
        if (index === 0 || !SIGNATURE_WORDS.has(trees[index - 1]!.text)) return true;
      } else if (trees[index + 1]?.text === "!" && (suspectsAnyMacro || this.#macroMayWriteImpl(tree.text))) {
        return true;
      }
    }
    return false;
  }

  #macroMayWriteImpl(name: string): boolean {
    let answer = this.#macros.get(name);
    if (answer === undefined) {
      this.#macros.set(name, false);
      answer = this.crate.macros.get(name)?.some((macro) => this.mayWriteImpl(macro.body.trees, false)) ?? false;
      this.#macros.set(name, answer);
    }
    return answer;
  }
}
