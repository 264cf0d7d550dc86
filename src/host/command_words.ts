// Reading other programs' command lines.

/** The values of a flag, whether they follow it after a space, after `=` or, for a short flag, directly. */
export function flagValues(words: readonly string[], flag: string): string[] {
  const joined = flag.startsWith("--") ? `${flag}=` : flag;
  return words.flatMap((word, index) =>
    word === flag ? words[index + 1] ?? [] : word.startsWith(joined) ? word.slice(joined.length) : []
  );
}
