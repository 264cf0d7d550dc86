// Paths as lists of components. Their spelling tells Windows paths from others, whatever system kiln runs on.

const DRIVE = /^(?:\\\\\?\\)?([A-Za-z]):(?=[\\/]|$)/;
const POSIX_PARTS = /^\/|[^/]+/g;
const WINDOWS_PARTS = /^(?:\\\\\?\\)?[A-Za-z]:(?:[\\/]|$)|^[\\/]{1,2}|[^\\/]+/g;

/** Elsewhere a backslash is part of a name. */
function isWindowsPath(path: string): boolean {
  return DRIVE.test(path) || path.startsWith("\\") || path.includes("\\") && !path.startsWith("/");
}

export function isAbsolutePath(path: string): boolean {
  return /^[\\/]/.test(path) || DRIVE.test(path);
}

/** A root, a leading `.`, and names; repeated separators and later dots mean nothing. */
function components(path: string): { name: string; index: number }[] {
  return [...path.matchAll(isWindowsPath(path) ? WINDOWS_PARTS : POSIX_PARTS)]
    .filter(({ 0: text, index }) => text !== "." || index === 0)
    .map(({ 0: text, index }) => ({ name: index === 0 ? rootName(text) : text, index }));
}

function rootName(text: string): string {
  const drive = DRIVE.exec(text)?.[1];
  return drive ? `${drive.toUpperCase()}:/` : text.replaceAll("\\", "/");
}

/** What follows `prefix` in `path`, or null if it is no prefix by whole components. The empty one starts relative paths. */
export function stripPrefix(path: string, prefix: string): string | null {
  if (prefix === "") return isAbsolutePath(path) ? null : path;
  const parts = components(path);
  const wanted = components(prefix);
  if (!wanted.every(({ name }, index) => name === parts[index]?.name)) return null;
  return path.slice(parts[wanted.length]?.index ?? path.length);
}

/** Replaces the prefix `from`, if `path` has it. The rest takes the separators of `to`, where `to` shows any. */
export function replacePrefix(path: string, from: string, to: string): string | null {
  const rest = stripPrefix(path, from);
  if (rest === null) return null;
  if (rest === "" || to === "") return to + rest;
  const own = isWindowsPath(path) && path.includes("\\") ? "\\" : "/";
  const separator = isWindowsPath(to) && !to.includes("/") ? "\\" : to.includes("/") ? "/" : own;
  const tail = separator === own ? rest : rest.replaceAll(own, separator);
  return to.endsWith(separator) ? to + tail : to + separator + tail;
}

/** Without separators at its end, unless it is a root. */
export function withoutFinalSeparator(path: string): string {
  return path.replace(isWindowsPath(path) ? /(?<=[^:\\/])[\\/]+$/ : /(?<=[^/])\/+$/, "");
}
