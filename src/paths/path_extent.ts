// Where a path ends. C strings end at a NUL, but Rust's run on into the next string, and messages into their text.

/** A possible path, with the printable text around it. */
export interface Sighting {
  readonly before: string;
  /** From the start of the path to the end of the printable text. */
  readonly text: string;
  /** A NUL follows `text`, or its length was stored with it. */
  readonly isTerminated: boolean;
  /** It lies among debug or coverage strings, each of which stands alone. */
  readonly isInStringTable: boolean;
}

const SOURCE_EXTENSIONS =
  "rs|c|h|cc|cpp|cxx|c\\+\\+|hh|hpp|hxx|inl|inc|ipp|tcc|def|m|mm|s|asm|go|zig|swift|cu|f|f90|y|l";
const SOURCE_FILE = new RegExp(`[^\\\\/]\\.(?:${SOURCE_EXTENSIONS})$`, "i");
const FILE_NAME = /[^\\/.]\.[A-Za-z]\w{0,7}$/;
const NEVER_IN_A_PATH = /[:;"<>|*?`]| [-/]/;
const PUNCTUATION = /[:;"<>|*?`',=()[\]{}]/;
const RUST_LIBRARY_PATH = /\/rustc\/[0-9a-f]{40}|\/rust\/deps\//;
const TOP_FOLDER = /^\/(?:@|rustc?|home|Users|root|usr|tmp|proc|dev|etc|sys|var|opt|builds?|cargo)\//;
/** How many words without a separator a folder's name may have. */
const MAX_PLAIN_WORDS = 3;

export function isSourceFile(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/** The path at the start of a sighting. Its first `known` characters are taken as they are. */
export function pathOf({ text, isTerminated, isInStringTable }: Sighting, known: number): string {
  const rest = text.slice(known);
  if (isTerminated && !NEVER_IN_A_PATH.test(rest)) {
    // rustc names a codegen unit `FILE/@/UNIT`.
    if (isInStringTable) return text.slice(0, known) + rest.split(/[\\/]@[\\/]/)[0];
    if (isSourceFile(text) && !/\.rs$|\.\w+[ ,(]/.test(rest)) return text;
  }
  const end = Math.min(indexOrEnd(rest, PUNCTUATION), indexOrEnd(rest, RUST_LIBRARY_PATH), rustFileEnd(text, known));
  const path = text.slice(0, known) + withoutProse(rest.slice(0, end));
  return path.length > known ? path.replace(/(?<=[^\\/.])\.$/, "") : path;
}

function indexOrEnd(text: string, pattern: RegExp): number {
  const index = text.search(pattern);
  return index < 0 ? text.length : index;
}

/** Counted from `known`. A `.rs` ends the path, unless it is part of a folder's name. */
function rustFileEnd(text: string, known: number): number {
  const top = text.slice(0, text.indexOf("/", 1) + 1);
  for (let at = text.indexOf(".rs", known); at >= 0; at = text.indexOf(".rs", at + 1)) {
    const after = text.slice(at + 3);
    const isOtherExtension = /^(?:t|p|s|a|rc)$/.test(after);
    const isFolder = /^(?:-[\d.]+)?[\\/][^\s:]*\.rs/.test(after) && !TOP_FOLDER.test(after) &&
      !(top && after.startsWith(top));
    if (!isOtherExtension && !isFolder) return at + 3 - known;
  }
  return text.length - known;
}

/** A space belongs to the path only if more of a path follows soon. */
function withoutProse(text: string): string {
  if (!text.includes(" ")) return text;
  const words = text.split(" ");
  let kept = 1;
  for (let index = 1; index < words.length && index - kept <= MAX_PLAIN_WORDS; index++) {
    const word = words[index]!;
    if (/^(?:$|[-\\/$%]|\.+\/)/.test(word) || FILE_NAME.test(words[index - 1]!)) break;
    if (/[\\/]/.test(word)) kept = index + 1;
  }
  const path = words.slice(0, kept).join(" ");
  return FILE_NAME.test(path) || kept === 1 ? path : words[0]!;
}
