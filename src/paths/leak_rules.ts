// Tells a build path from a path that a program uses at run time, an example in a message, or part of a URL.
import { ADMIN_HOME, type BuildRoot, usualBuildRoots } from "./build_roots.ts";
import { stripPrefix } from "./components.ts";
import { isSourceFile, pathOf, type Sighting } from "./path_extent.ts";

export interface Surroundings extends Sighting {
  /** It lies in a section of an object file or program, rather than in a file of unknown format. */
  readonly isInSection: boolean;
  /** It lies in a section of nothing but strings, such as `.debug_str`. */
  readonly isAmongStrings: boolean;
  /** It lies in text that a tool wrote, such as JSON. */
  readonly isGenerated: boolean;
  /** It lies in a `.pyc` file. */
  readonly isBytecode: boolean;
  /** Its length is stored before it. */
  readonly isSized: boolean;
  /** A line break comes before or after the text around it. */
  readonly isInParagraph: boolean;
}

export interface Candidate {
  readonly path: string;
  readonly root: string;
  /** The start of the path, from `before`. */
  readonly lead: string;
  /** Unless it is certain: what would show that it is a leak. Any one will do. */
  readonly needs?: readonly Evidence[];
}

/** The binary is Rust's, whose strings are not terminated; or it has another leak under the same root. */
export type Evidence = "rust" | "company";

export interface LeakRule {
  readonly marker: string;
  judge(seen: Surroundings): Candidate | undefined;
}

const EXAMPLE_USER = new RegExp(
  "[\\\\/](?:(?:my|your|some|a|other|test|the)?[-_]?(?:user|name|login|home)[-_]?(?:name|dir|\\d)?|me|you|myself|" +
    "foo|bar|baz|joe|jdoe|johndoe|someone|somebody|example|nobody|web_user|usr|to|config|public|default|shared|all users|x+|.)$",
  "i",
);
/** Unlike `user`, these are never a real account. */
const INVENTED_USER = /[\\/](?:foo|bar|baz|example)$/;
/** A variable or a pattern to fill in. */
const TEMPLATE = /%[-\d.*]*[a-zA-Z]|\$|XXX|\.\.\.|@\w+@/;
const BUILD_OUTPUT = /[\\/](?:target[\\/](?:[\w-]+[\\/])?(?:debug|release)|CMakeFiles)\b|\.(?:gcda|pdb|dwo|rlib)$/;
/** Compilers to bytecode record these names. In plain text they are more often examples. */
const BYTECODE_SOURCE = /[^\\/]\.(?:py|java|kt|scala|cs|fs|vb|proto|erl|ex|lua|ml|hs)$/;
const FILE_URL = /file:(?:\/\/(?:localhost)?)?\/?$/;
const SYSTEM_FOLDER = /^\/usr\/(?:local\/)?(?:include|lib|share)\b/;
const COMMENT_LINE = /^\s*(?:\*|\/\/|#) (?!source)/;
const MAX_FOLDER_RULES = 200;
const MAX_FOLDER_LENGTH = 1024;
const BUILD_FOLDER = /[\\/](?:src|build|_build|obj|include|lib)(?:[\\/]|$)|\.(?:o|obj|a|so)$/;
const TOOL_FOLDER = /^[\\/]\.(?:cargo|rustup|conan2?|opam|cabal|stack|pyenv|nvm|cache[\\/]bazel)[\\/]/;
/** Where compilers' own path trimming, and distributions, put Cargo's packages. */
const NEUTRAL_ROOT = /^\/(?:cargo|rust|usr\/share\/cargo)$/;
const MAX_COMMON_NAME = 12;
/** Text that reads as the first folders of a path, unlike the stray bytes of a table. */
const RELATIVE_PATH = /(?:^|[\s"'=(/])[A-Za-z_][a-z\d_.-]+$/;
const WORD_CHARACTER = /[\w\x80-\uffff.~+@$})\]/\\-]/;
/** The text before `/home/…` in `src/home/…`, `../home/…` and `$ROOT/home/…`. */
const RELATIVE_START = /(?:src|tests|library|crates|examples|benches)(?:\/|$)|^\.\.?(?:\/|$)|^[$~]|\}$/;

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

/** Rules for the folders in which a binary was built, apart from those that the `known` rules report anyway. */
export function folderRules(folders: readonly string[], known: readonly LeakRule[]): LeakRule[] {
  const roots: string[] = [];
  for (const folder of folders.toSorted((a, b) => a.length - b.length)) {
    if (roots.length === MAX_FOLDER_RULES || folder.length > MAX_FOLDER_LENGTH) break;
    const isCovered = known.some(({ marker }) => folder.startsWith(marker, /^[A-Za-z]:/.test(folder) ? 2 : 0)) ||
      roots.some((root) => stripPrefix(folder, root) !== null);
    if (!isCovered) roots.push(folder);
  }
  return roots.map((root) => ({ marker: root, judge: (seen) => judgeBuildFolder(root, seen) }));
}

/** `/app/login` may be a route, and `/usr/include` is the system's even if the build ran in `/usr`. */
function judgeBuildFolder(root: string, seen: Surroundings): Candidate | undefined {
  const found = judgePrefixed(root, seen);
  if (!found || SYSTEM_FOLDER.test(found.path) && !SYSTEM_FOLDER.test(root)) return undefined;
  if (relationTo(seen.before, found.path, seen) === "inside") return undefined;
  return seen.isInStringTable || isSourceFile(found.path) || BUILD_OUTPUT.test(found.path) ? found : undefined;
}

/** With either separator on Windows, and as URLs and JSON escape it. */
function spellingsOf(prefix: string): string[] {
  const inUrl = (path: string): string => encodeURI(path.toWellFormed());
  if (!/^[A-Za-z]:/.test(prefix)) return [prefix, inUrl(prefix)];
  const rest = prefix.slice(1);
  const [forward, backward] = [rest.replaceAll("\\", "/"), rest.replaceAll("/", "\\")];
  const paths = [rest, forward, backward, inUrl(forward), backward.replaceAll("\\", "\\\\")];
  return [prefix[0]!.toUpperCase(), prefix[0]!.toLowerCase()].flatMap((drive) => paths.map((path) => drive + path));
}

function judgePrefixed(root: string, seen: Surroundings): Candidate | undefined {
  const path = pathOf(seen, root.length);
  const rest = path.slice(root.length);
  if (rest !== "" && !/^[\\/]/.test(rest)) {
    // More of the last component: a sibling folder, or in Rust the next string.
    const isSibling = seen.isInStringTable || isSourceFile(path) && !/^[^\\/]*(?:src|library)[\\/]/.test(rest);
    return isSibling ? undefined : { path: root, root, lead: "", needs: ["rust"] };
  }
  const found = { path, root, lead: "" };
  // One short component, such as /build, is often the middle of another path; more hardly is by chance.
  if (root.length > MAX_COMMON_NAME || /.[\\/]/.test(root)) return found;
  const relation = relationTo(seen.before, path, seen);
  if (relation === "apart") return found;
  if (relation === "inside" || trailingWord(seen.before).includes("/")) return undefined;
  return RELATIVE_PATH.test(seen.before) ? { ...found, needs: ["rust"] } : found;
}

function judgeUsual(rule: BuildRoot, seen: Surroundings): Candidate | undefined {
  const lead = seen.before && (rule.lead?.exec(seen.before)?.[0] ?? "");
  if (rule.needsLead && !lead || rule.follows?.test(seen.text.slice(rule.marker.length)) === false) return undefined;
  const before = seen.before.slice(0, seen.before.length - lead.length);
  const text = lead + seen.text;
  const path = pathOf({ ...seen, text }, lead.length + rule.marker.length);
  const root = rootOf(rule, path, lead.length);
  if (!root || NEUTRAL_ROOT.test(root)) return undefined;
  const found = { path, root, lead };
  if (rule.marker.endsWith("\0")) return seen.isInStringTable && seen.isAmongStrings && !before ? found : undefined;
  if (seen.isInStringTable && before === "") return found;
  const unescaped = FILE_URL.test(before) ? path.replace(/%[\dA-F]{2}/gi, "_") : path;
  if (TEMPLATE.test(unescaped) || /^[{<*[]/.test(text.slice(path.length)) && !isSourceFile(path)) return undefined;
  const verdict = isBuildPath(rule, found, { ...seen, before });
  if (verdict === false) return undefined;
  const relation = relationTo(before, path, seen);
  if (!verdict || relation === "inside") return { ...found, needs: ["company"] };
  return relation === "apart" ? found : { ...found, needs: evidenceForAdjacent(rule, path, before) };
}

/** Names such as `build` and `home` are also common inside relative paths. */
function evidenceForAdjacent({ kind, marker }: BuildRoot, path: string, before: string): Evidence[] | undefined {
  const isAfterPath = /[\\/]/.test(trailingWord(before));
  if (kind === "shared" && (marker !== "/tmp/" || isAfterPath)) return ["company"];
  if (path.endsWith(".rs") || isSourceFile(path) && !RELATIVE_PATH.test(before)) return undefined;
  return isAfterPath ? ["company"] : ["rust", "company"];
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

/**
 * How the text before a path relates to it. It can be `apart`; it can be the start of a longer path or URL, which
 * this one is `inside`; or, since Rust's strings follow each other without a gap, it can be `adjacent`.
 */
function relationTo(before: string, path: string, seen: Surroundings): "apart" | "adjacent" | "inside" {
  if (before === "" || FILE_URL.test(before)) return "apart";
  const word = trailingWord(before);
  if (/^\/*$/.test(word)) return /(?<!file):\/+$/.test(before) ? "inside" : "apart";
  if (/^-(?:[ILBFo]|i[a-z]+)$/.test(word)) return "apart";
  if (seen.isInStringTable && seen.isAmongStrings) return "inside";
  if (word.endsWith(".rs") || /^[A-Za-z]:/.test(path)) return "apart";
  const isInside = RELATIVE_START.test(word.replace(/^.*\.rs/, "")) || word.startsWith("//");
  return isInside ? "inside" : "adjacent";
}

function trailingWord(text: string): string {
  let start = text.length;
  while (start > 0 && WORD_CHARACTER.test(text[start - 1]!)) start--;
  return text.slice(start);
}

/** Undefined if the path is a leak only in the company of others under its root. */
function isBuildPath({ kind }: BuildRoot, { path, root }: Candidate, seen: Surroundings): boolean | undefined {
  // Other strings in bytecode are the program's own constants.
  if (seen.isBytecode) return seen.isSized && /\.pyx?$/.test(path) || undefined;
  const rest = path.slice(root.length);
  const isValue = seen.isGenerated && /(?:[:=[,(]\s*|^\s*|[A-Z] )["']$/.test(seen.before);
  const isQuoted = !isValue && (/[\s"'`]$/.test(seen.before) || !seen.isInSection && COMMENT_LINE.test(seen.before));
  const isOwnString = seen.isInSection && !isQuoted && !seen.before.endsWith("://");
  // Installers and package managers record where a package came from as a URL.
  const isRecord = isValue || FILE_URL.test(seen.before) && (seen.isGenerated || /(?:@ |\+)file:/.test(seen.before));
  const isBuilt = isSourceFile(path) || BUILD_OUTPUT.test(path) || seen.isSized && BYTECODE_SOURCE.test(path);
  if (kind === "tool" || kind === "ci") {
    return isBuilt || (seen.isInSection || isRecord) && rest.length > 1 || undefined;
  }
  if (kind === "shared") {
    if (isBuilt) return !isQuoted || /^[\\/].*[\\/]/.test(rest) || undefined;
    const isInUrl = FILE_URL.test(seen.before);
    if (isInUrl && (/\/tmp\b/.test(root) ? isRecord && !/\.\w{1,4}$/.test(root) : isRecord || rest.length > 1)) {
      return true;
    }
    return (isOwnString || isValue || isInUrl) && BUILD_FOLDER.test(rest) || undefined;
  }
  if (TOOL_FOLDER.test(rest)) return isBuilt || seen.isInSection;
  const isVisible = /^[\\/][^.]/.test(rest);
  if (!seen.isInSection && isQuoted && INVENTED_USER.test(root)) return undefined;
  if (root === ADMIN_HOME || EXAMPLE_USER.test(root)) {
    return isBuilt ? !isQuoted || /[\\/]src[\\/]/.test(rest) || undefined : isOwnString && isVisible;
  }
  const isExample = isQuoted && (seen.isInParagraph || rest === "");
  return isBuilt || (seen.isInSection ? !isExample : !isQuoted && isVisible);
}
