// Undoing prefix maps, for one path or for all the paths in a line of text.
import { isAbsolutePath, replacePrefix, withoutFinalSeparator } from "./components.ts";
import { type PrefixPair, withoutHidden } from "./prefix_map.ts";

/** What surrounds a path in a backtrace, a diagnostic or a debugger's output. */
const OUTSIDE_PATH = "\\0-\\x20\"'`()<>\\[\\]{}=,;:|";
const COLOUR_CODE = "\\x1b\\[[\\d;]*m";
const DRIVE = "[A-Za-z]:\\\\";
const FILE_IN_FOLDER = /[\\/][^\\/]*\.[A-Za-z+]+$/;

export class Unmapper {
  /** The longest TO first, and of equal ones the last rule. */
  readonly #pairs: readonly PrefixPair[];
  readonly #paths: RegExp;

  /** `exists` settles what the rules leave open. */
  constructor(pairs: readonly PrefixPair[], private readonly exists: (path: string) => boolean) {
    this.#pairs = withoutHidden(pairs).reverse()
      .map(({ from, to }) => ({ from, to: withoutFinalSeparator(to) }))
      .sort((a, b) => b.to.length - a.to.length);
    // A TO may hold what otherwise ends a path, such as a space.
    const starts = this.#pairs.flatMap(({ to }) => to ? RegExp.escape(to) : []);
    const inside = `[^${OUTSIDE_PATH}]`;
    this.#paths = new RegExp(`${COLOUR_CODE}|(?:${[...starts, DRIVE, inside].join("|")})${inside}*`, "g");
  }

  /** The path that was mapped to `path`, or `path` itself. */
  path(path: string): string {
    return this.#restore(path, true);
  }

  /** Restores the paths in a line, and leaves its other words alone. */
  line(line: string): string {
    return line.replace(this.#paths, (word) => this.#restore(word, false));
  }

  #restore(path: string, isSurelyPath: boolean): string {
    const hasFolder = /[\\/]/.test(path);
    const named = this.#pairs.flatMap(({ from, to }) =>
      to && (isSurelyPath || hasFolder && path !== "/") ? replacePrefix(path, to, from) ?? [] : []
    );
    if (named.length) return named.length > 1 && named.find(this.exists) || named[0]!;
    if (isAbsolutePath(path) || !isSurelyPath && !hasFolder && !/.\.\w/.test(path)) return path;
    // Cargo and most makefiles name files relative to the root, so these never had a prefix to replace.
    const roots = this.#pairs.filter(({ to }) => to === "" || to === ".");
    const under = ({ from }: PrefixPair): string => replacePrefix(path, "", from)!;
    const stripped = isSurelyPath || FILE_IN_FOLDER.test(path) ? roots.find(({ to }) => to === "") : undefined;
    return roots.map(under).find(this.exists) ?? (stripped ? under(stripped) : path);
  }
}
