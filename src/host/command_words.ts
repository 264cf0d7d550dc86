// Reading other programs' command lines.

/** The values of a flag, whether they follow it after a space, after `=` or, for a short flag, directly. */
export function flagValues(words: readonly string[], flag: string): string[] {
  const joined = flag.startsWith("--") ? `${flag}=` : flag;
  const values: string[] = [];
  words.forEach((word, index) => {
    const value = word === flag ? words[index + 1] : word.startsWith(joined) ? word.slice(joined.length) : undefined;
    if (value !== undefined) values.push(value);
  });
  return values;
}
