// Tells a build path from a path that a program uses at run time, an example in a message, or part of a URL.
import { type BuildRoot, usualBuildRoots } from "./build_roots.ts";
import { isSourceFile, pathOf, type Sighting } from "./path_extent.ts";

export interface Surroundings extends Sighting {
  /** It lies in a section of an object file or program, rather than in a file of unknown format. */
  readonly isInSection: boolean;
}

export interface Candidate {
  readonly path: string;
  readonly root: string;
  /** The start of the path, from `before`. */
  readonly lead: string;
  /** It is a leak only if the binary is Rust's, or has a certain leak under the same root. */
  readonly doubt?: "needs-rust" | "needs-company";
}

export interface LeakRule {
  readonly marker: string;
  judge(seen: Surroundings): Candidate | undefined;
}

const EXAMPLE_USER = new RegExp(
  "[\\\\/](?:(?:my|your|some|a|other|test|the)?[-_]?(?:user|name|login|home)[-_]?(?:name|dir|\\d)?|me|you|myself|" +
    "foo|bar|baz|joe|jdoe|johndoe|someone|somebody|example|nobody|web_user|public|default|shared|all users|x+|.)$",
  "i",
);
/** A variable or a pattern to fill in. */
const TEMPLATE = /%[-\d.*]*[a-zA-Z]|\$|XXX|\.\.\.|@\w+@/;
const BUILD_OUTPUT = /[\\/](?:target[\\/](?:[\w-]+[\\/])?(?:debug|release)|CMakeFiles)\b|\.(?:gcda|pdb|dwo|rlib)$/;
const BUILD_FOLDER = /[\\/](?:src|build|_build|obj|include|lib)(?:[\\/]|$)|\.(?:o|obj|a|so)$/;
const TOOL_FOLDER = /^[\\/]\.(?:cargo|rustup|conan2?|opam|cabal|stack|pyenv|nvm|cache[\\/]bazel)[\\/]/;
/** Where compilers' own path trimming, and distributions, put Cargo's packages. */
const NEUTRAL_ROOT = /^\/(?:cargo|rust|usr\/share\/cargo)$/;
const GLUED_WORD = /[\p{L}\p{N}_.~+@$})\]/\\-]*$/u;

export function usualRules(homes: readonly string[]): LeakRule[] {
  return usualBuildRoots(homes).map((root) => ({ marker: root.marker, judge: (seen) => judgeUsual(root, seen) }));
}

/** Rules for paths under folders that the user named, each without a final separator. */
export function prefixRules(prefixes: readonly string[]): LeakRule[] {
  const spellings = new Set(prefixes.flatMap(spellingsOf));
  // The longest of several that match is the root.
  return [...spellings].sort((a, b) => b.length - a.length)
    .map((prefix) => ({ marker: prefix, judge: (seen) => judgePrefixed(prefix, seen) }));
}

function spellingsOf(prefix: string): string[] {
  if (!/^[A-Za-z]:/.test(prefix)) return [prefix];
  const rest = prefix.slice(1);
  return [prefix[0]!.toUpperCase(), prefix[0]!.toLowerCase()]
    .flatMap((drive) => [rest, rest.replaceAll("\\", "/"), rest.replaceAll("/", "\\")].map((path) => drive + path));
}

function judgePrefixed(root: string, seen: Surroundings): Candidate | undefined {
  const path = pathOf(seen, root.length);
  // One component, such as /build, is often the middle of another path; several hardly are by chance.
  if (!/.[\\/]/.test(root) && !beginsPath(seen.before, path, seen)) return undefined;
  const rest = path.slice(root.length);
  if (rest === "" || /^[\\/]/.test(rest)) return { path, root, lead: "" };
  // More of the last component: a sibling folder, or in Rust the next string.
  const isSibling = seen.isInStringTable || isSourceFile(path) && !/^[^\\/]*(?:src|library)[\\/]/.test(rest);
  return isSibling ? undefined : { path: root, root, lead: "", doubt: "needs-rust" };
}

function judgeUsual(rule: BuildRoot, seen: Surroundings): Candidate | undefined {
  const lead = rule.lead?.exec(seen.before)?.[0] ?? "";
  if (rule.needsLead && !lead || rule.follows?.test(seen.text.slice(rule.marker.length)) === false) return undefined;
  const before = seen.before.slice(0, seen.before.length - lead.length);
  const text = lead + seen.text;
  const known = lead.length + rule.marker.length;
  const path = pathOf({ ...seen, text }, known);
  const root = rootOf(rule, path, lead.length);
  if (!root || NEUTRAL_ROOT.test(root) || !beginsPath(before, path, seen)) return undefined;
  const found = { path, root, lead };
  if (seen.isInStringTable && before.length <= 1) return found;
  const isTemplate = TEMPLATE.test(path) || /^[{<*[]/.test(text.slice(path.length)) && !isSourceFile(path);
  if (isTemplate || rule.marker.endsWith("\0")) return undefined;
  return isBuildPath(rule, found, { ...seen, before }) ? found : { ...found, doubt: "needs-company" };
}

function rootOf({ marker, ends }: BuildRoot, path: string, markerStart: number): string | undefined {
  if (ends === "before-marker") return path.slice(0, markerStart);
  const markerEnd = markerStart + marker.length;
  if (ends === "with-marker") return path.slice(0, markerEnd - 1);
  const rest = path.slice(markerEnd);
  const component = /^[^\\/]+/.exec(rest)?.[0];
  if (!component || /^\.+$/.test(component)) return undefined;
  return path.slice(0, component === rest && isSourceFile(rest) ? markerEnd - 1 : markerEnd + component.length);
}

/** Whether a path can begin after `before`, rather than continue a longer path or a URL. */
function beginsPath(before: string, path: string, seen: Sighting): boolean {
  const word = GLUED_WORD.exec(before)![0];
  if (/^\/*$/.test(word)) return !/(?<!file):\/+$/.test(before);
  if (/^-(?:[ILBFo]|i[a-z]+)$/.test(word) || /^[A-Za-z]:/.test(path) && !seen.isInStringTable) return true;
  if (seen.isInStringTable) return false;
  // Rust's strings follow each other without a gap, so there any text may come first but the start of a relative path.
  const previous = word.replace(/^.*\.rs/, "");
  if (previous === "" || previous === "}") return word !== "}";
  return path.endsWith(".rs") && !/(?:src|tests|library|crates|examples|benches)(?:\/|$)|^\.\.?(?:\/|$)/.test(previous);
}

function isBuildPath({ kind }: BuildRoot, { path, root }: Candidate, seen: Surroundings): boolean {
  const rest = path.slice(root.length);
  const isQuoted = /[\s"'`]$/.test(seen.before);
  const isWholeString = seen.isInSection && seen.before === "";
  const isBuilt = isSourceFile(path) || BUILD_OUTPUT.test(path);
  if (kind === "tool" || kind === "ci") return isBuilt || seen.isInSection && rest.length > 1;
  if (kind === "shared") {
    if (isBuilt) return !isQuoted || /^[\\/].*[\\/]/.test(rest);
    return isWholeString && BUILD_FOLDER.test(rest);
  }
  if (TOOL_FOLDER.test(rest)) return isBuilt || seen.isInSection;
  const isVisible = /^[\\/][^.]/.test(rest);
  if (root === "/root" || EXAMPLE_USER.test(root)) {
    return isBuilt ? !isQuoted || /[\\/]src[\\/]/.test(rest) : isWholeString && isVisible;
  }
  return isBuilt || seen.isInSection || !isQuoted && isVisible;
}
