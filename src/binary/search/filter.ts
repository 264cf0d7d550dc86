// Chooses which bytes the SIMD filter looks for, so that one filter serves every text in every encoding.
import type { Filter } from "./kernel.ts";

export interface FilterChoice {
  readonly filter: Filter | undefined;
  /** For each text, the index of its anchor: an ASCII character, if there is a filter. */
  readonly anchors: readonly number[];
}

/** Roughly from the most frequent in binaries; any other character is rarer. */
const FREQUENT = "\0 _etaHinrsol0cdump$1AE.LfgI2hDTSbv8NCP@Ry3x4/";
const MAX_PAIR_DISTANCE = 8;
const PAIR_WINDOW = 48;

export function chooseFilter(texts: readonly string[]): FilterChoice {
  const pair = rarestPair(commonPrefix(texts).slice(0, PAIR_WINDOW));
  if (pair) return { filter: pair.filter, anchors: texts.map(() => pair.anchor) };
  const anchors = texts.map((text) => text.search(/[\\/]/));
  if (anchors.includes(-1)) return { filter: undefined, anchors: texts.map(() => 0) };
  return { filter: { kind: "either", first: 0x2f, second: 0x5c }, anchors };
}

function commonPrefix(texts: readonly string[]): string {
  return texts.reduce((prefix, text) => {
    let length = 0;
    while (length < prefix.length && prefix[length] === text[length]) length++;
    return prefix.slice(0, length);
  });
}

/** Two characters with only ASCII from one to the other: their distance in code units is the same in all encodings. */
function rarestPair(text: string): { filter: Filter; anchor: number } | undefined {
  const rarity = text.split("").map((character) => (FREQUENT + character).indexOf(character));
  let best: { filter: Filter; anchor: number } | undefined;
  let bestScore = -Infinity;
  for (let anchor = 0; anchor < text.length; anchor++) {
    const first = text.charCodeAt(anchor);
    for (let distance = 1; first < 0x80 && distance <= MAX_PAIR_DISTANCE; distance++) {
      const second = text.charCodeAt(anchor + distance);
      if (!(second < 0x80)) break;
      // The anchor alone decides whether a block is looked at twice, and a run of one byte would pass a pair of it.
      const score = 2 * rarity[anchor]! + rarity[anchor + distance]! - (first === second ? 1000 : 0);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { filter: { kind: "pair", first, second, distance }, anchor };
    }
  }
  return best;
}
