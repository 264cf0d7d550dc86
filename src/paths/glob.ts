/** Tests text against any of `globs`. `*` matches any text, separators too; `?` one character; `[a-z]` a set. */
export function globMatcher(globs: readonly string[]): (text: string) => boolean {
  const patterns = globs.map((glob) => new RegExp(`^${glob.replace(GLOB_TOKEN, translate)}$`, "su"));
  return (text) => patterns.some((pattern) => pattern.test(text));
}

const GLOB_TOKEN = /\*\*+\/|\*+|\[!?[^\]]+\]|[?.+^${}()|[\]\\]/g;

function translate(token: string): string {
  if (token.startsWith("*")) return token.endsWith("/") ? "(?:.*/)?" : ".*";
  if (token === "?") return ".";
  return token.length === 1 ? `\\${token}` : translateSet(token.slice(1, -1));
}

function translateSet(set: string): string {
  const isNegated = set.length > 1 && set.startsWith("!");
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  const members = set.slice(Number(isNegated)).replace(/(.)-(.)|./gsu, (single, low?: string, high?: string) => {
    if (low === undefined || high === undefined) return escape(single);
    return low.codePointAt(0)! <= high.codePointAt(0)! ? `${escape(low)}-${escape(high)}` : "";
  });
  return `[${isNegated ? "^" : ""}${members}]`;
}
