// The values to show beside the constants of a file.
import { Failure, NO_SPAN, outermostCallSite } from "../../diagnostics/mod.ts";
import { Interrupted } from "../../eval/mod.ts";
import type { ConstDef, Def, ItemDef, StaticDef } from "../../rust/mod.ts";
import { itemsNear } from "../../rust/resolve/mod.ts";
import { isLiteralToken, type Trees } from "../../rust/syntax/mod.ts";
import { identityArgs, isUnit } from "../../rust/types/mod.ts";
import { isInFile, type Place, placeOf } from "./places.ts";
import type { ConstantTopic } from "./topics.ts";
import { textOf, valueOf } from "./values.ts";
import type { Home } from "./workspace.ts";

export interface Hint {
  /** The initialiser. */
  readonly place: Place;
  /** Shortened. */
  readonly value: string;
}

const INNER_CONSTANT = /[{;][^]*\b(const|static)\s+(mut\s+)?[^\s:]+\s*:/;

function isLiteral(trees: Trees): boolean {
  const [only, other] = trees[0]?.text === "-" ? trees.slice(1) : trees;
  return !only || !other && (isLiteralToken(only) || only.text === "true" || only.text === "false");
}

/** Without the invisible group around the argument of a macro. */
function initialiserOf({ item }: ConstDef | StaticDef): Trees {
  let trees = item.value ?? [];
  while (trees.length === 1 && trees[0]!.kind === "group" && trees[0]!.text.length > 1) trees = trees[0]!.trees;
  return trees;
}

function isWorthHint(def: Def): def is ConstDef | StaticDef {
  return (def.kind === "const" || def.kind === "static") && !isLiteral(initialiserOf(def));
}

/** For the items that touch the offsets `lo` to `hi`. One whose evaluation is interrupted has none. */
export function hintsIn(home: Home, lo: number, hi: number): Hint[] {
  const { session, crate, file } = home;
  const [start, end] = [file.positionOf(lo), file.positionOf(hi)];
  const isNear = ({ span }: ItemDef): boolean => {
    const written = outermostCallSite(span);
    return isInFile(file, written) && written.lo <= end && start <= written.hi;
  };
  const isEntered = ({ span }: ItemDef): boolean =>
    INNER_CONSTANT.test(session.sources.textOf(outermostCallSite(span)));
  const defs = session.isolate(NO_SPAN, "listing constants", () => {
    session.resolver.items(crate, false);
    return itemsNear(crate, isNear, isEntered).filter(isWorthHint).toArray();
  });
  if (defs instanceof Failure) return [];
  const hints = defs.flatMap((def) => {
    try {
      const hint = session.isolate(def.span, `evaluating \`${def.name}\``, () => hintFor(home, def));
      return hint instanceof Failure ? [] : hint ?? [];
    } catch (thrown) {
      if (thrown instanceof Interrupted) return [];
      throw thrown;
    }
  });
  // A macro may use one expression for several constants, each with a value of its own.
  return Map.groupBy(hints, ({ place }) => place.hi).values()
    .flatMap((same) => same.every(({ value }) => value === same[0]!.value) ? [same[0]!] : []).toArray();
}

function hintFor(home: Home, def: ConstDef | StaticDef): Hint | null {
  const trees = initialiserOf(def);
  const span = { ...trees[0]!, lo: trees[0]!.lo, hi: trees.at(-1)!.hi };
  if (trees.some(({ ctx }) => ctx.expansion) || !isInFile(home.file, span)) return null;
  const topic: ConstantTopic = { kind: "constant", name: def.name, def, args: identityArgs(def) };
  const result = valueOf(home, topic);
  if (!result || isUnit(result.ty)) return null;
  const value = textOf(home, home.session.evaluator.view(result), topic, { shorten: true });
  // What it will hold is computed at run time.
  if (/^Lazy(Lock|Cell)\(<uninit>\)$/.test(value)) return null;
  const bare = (text: string): string => text.replace(/^&|\s|,(?=\s*[\])}])/g, "");
  return bare(value) === bare(home.session.sources.textOf(span)) ? null : { place: placeOf(home, span)!, value };
}
