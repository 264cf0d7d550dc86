// Fixed-size prefixes: a long one to build with, and a real folder padded to its length.
import { PathRuleError } from "./scope.ts";

const STEM = "/KILN_PLACEHOLDER";
/**
 * Linkers store a string that is the tail of another only once. No identifier, and hardly any literal, ends so.
 * Scripts ask for the placeholder of binaries that were built long ago, so its text can never change.
 */
const LAST_CHARACTER = "@";
const MIN_LENGTH = 8;
const MAX_LENGTH = 4096;

/** A prefix of `length` bytes that shares its end with no other string. The same length gives the same prefix. */
export function newPlaceholder(length: number): string {
  if (!Number.isInteger(length) || length < MIN_LENGTH || length > MAX_LENGTH) {
    throw new PathRuleError(`a placeholder's length must be a whole number from ${MIN_LENGTH} to ${MAX_LENGTH}`);
  }
  return STEM.padEnd(length - 1, "_").slice(0, length - 1) + LAST_CHARACTER;
}

export function isPlaceholder(prefix: string): boolean {
  return prefix.length >= MIN_LENGTH && prefix.length <= MAX_LENGTH && prefix === newPlaceholder(prefix.length);
}

/** `prefix`, longer by `extra` ASCII characters, still naming the same folder. */
export function padPrefix(prefix: string, extra: number): string {
  if (extra === 0) return prefix;
  // A drive, or a network share, must stay in front: repeat the separator that follows it.
  const volume = /^(?:\\\\\?\\)?[A-Za-z]:(?=[\\/])|^\\\\[^\\]+\\[^\\]+/.exec(prefix)?.[0];
  if (volume) return volume + (prefix[volume.length] ?? "\\").repeat(extra) + prefix.slice(volume.length);
  // So must what another program expands or recognises only there: `$ORIGIN`, `@rpath`, `~`, `%ROOT%`, a URL's host.
  const anchor = /^(?:[$@~%][^\\/]*|[A-Za-z][\w+.-]+:\/\/[^/]*)/.exec(prefix)?.[0];
  if (anchor) return anchor + "/".repeat(extra) + prefix.slice(anchor.length);
  if (prefix.startsWith("/") || prefix.startsWith("\\")) return "/".repeat(extra) + prefix;
  if (extra > 1 || prefix === "") return "." + "/".repeat(extra - 1) + prefix;
  // One character is no room for `./`.
  return prefix.includes("/") ? prefix.replace("/", "//") : `${prefix}/`;
}
