import { levenshteinDistance } from "@std/text/levenshtein-distance";

/** The candidate that `typed` is most likely a misspelling of, if any is close. */
export function closest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.round(wanted.length / 3) + 1;
  for (const candidate of candidates) {
    const distance = typoDistance(wanted, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

function typoDistance(typed: string, candidate: string, limit: number): number {
  if (typed === candidate) return 0;
  if (typed.length >= 3 && candidate.startsWith(typed)) return 1;
  if (Math.abs(typed.length - candidate.length) >= limit) return limit;
  const distance = levenshteinDistance(typed, candidate);
  const isSwap = distance === 2 && [...typed].sort().join("") === [...candidate].sort().join("");
  return isSwap ? 1 : distance;
}

/** `did you mean …?`, or nothing. */
export function didYouMean(typed: string, candidates: Iterable<string>, prefix = ""): string | undefined {
  const match = closest(typed, candidates);
  return match === undefined ? undefined : `did you mean \`${prefix}${match}\`?`;
}
