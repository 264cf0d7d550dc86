/** `1 match`, `2 matches`, `3 bodies`. */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${count == 1 ? noun : `${noun.replace(/(?<=ch)$/, "e").replace(/(?<![aeou])y$/, "ie")}s`}`;
}
