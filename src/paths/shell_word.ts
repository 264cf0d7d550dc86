/** As one word of a POSIX shell command. */
export function shellWord(word: string): string {
  return /^[\w/.=:,@%+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
