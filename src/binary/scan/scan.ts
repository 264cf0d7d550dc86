import { reasonOf, unlessRefused } from "../../host/mod.ts";
import { encode, globMatcher, isAbsolutePath, stripPrefix, UTF8 } from "../../paths/mod.ts";
import type { Label } from "../containers/entry.ts";
import { MINI_DEBUG_INFO, Unpacker, type Visitor } from "../containers/unpacker.ts";
import type { Binary } from "../formats/binary.ts";
import { opaqueContents } from "../formats/regions.ts";
import type { FileMessage } from "../io/errors.ts";
import type { Place } from "../io/names.ts";
import { Reader } from "../io/reader.ts";
import { withFile } from "../io/source.ts";
import { type FoundFile, memberPath, namedFile, walkFiles } from "../io/walk.ts";
import { findLeaks } from "./find_leaks.ts";
import { LABEL_SECTIONS, type Leak } from "./leak.ts";
import { RuleBook } from "./rule_book.ts";

export interface ScanOptions {
  /** Report the paths under these folders. Without any, those under the usual home and build folders. */
  readonly prefixes?: readonly string[];
  /** Without `prefixes`: home folders that are not in a usual place. */
  readonly homes?: readonly string[];
  /** Globs for paths, or folders, that are not to be reported. */
  readonly allow?: readonly string[];
  /** Called for each chunk searched, with its file and size. */
  readonly onProgress?: (file: string, bytes: number) => void;
}

export interface ScanResult {
  readonly leaks: Leak[];
  /** Files with contents, such as bitcode, in which a path can be stored unseen. */
  readonly notes: FileMessage[];
  /** What could not be read. Everything else was still scanned. */
  readonly errors: FileMessage[];
  /** What kiln has no way to look into, or is past one of its limits. A scan is clean only if this is empty too. */
  readonly unexamined: FileMessage[];
  /** How many files were opened. */
  files: number;
  /** How many leaks `allow` left out. */
  allowed: number;
}

/**
 * Finds build paths in files, in the files below folders, and in those inside archives and packages. Throws an
 * `InputError` if the options are not valid.
 */
export function scan(paths: readonly string[], options: ScanOptions = {}): ScanResult {
  const scanner = new Scanner(options);
  const onFailure = (file: string, reason: string): void => scanner.error({ file, member: null }, reason);
  for (const file of walkFiles(paths, onFailure, (link) => scanner.scanLink(link))) scanner.scanFile(file);
  return scanner.result;
}

/** The make rules that Cargo and compilers leave beside their output. They always name the sources, and never ship. */
function isDependencyList({ path, realPath }: FoundFile): boolean {
  if (!path.endsWith(".d")) return false;
  const start = unlessRefused(() => withFile(realPath, (reader) => new TextDecoder().decode(reader.upTo(0, 4096))));
  return start !== undefined && /^(?:[^\s\0]|\\ )+:\s/.test(start);
}

class Scanner implements Visitor {
  readonly result: ScanResult = { leaks: [], notes: [], errors: [], unexamined: [], files: 0, allowed: 0 };
  readonly #book: RuleBook;
  readonly #unpacker = new Unpacker(this);
  readonly #isAllowed: (path: string) => boolean;
  /** Of the file being scanned. */
  readonly #opaque = new Set<string>();
  #externalMembers: readonly string[] = [];
  /** The path of the thin archive's member that is being scanned. */
  #external: string | undefined;

  constructor(private readonly options: ScanOptions) {
    const { prefixes = [], homes = [], allow = [] } = options;
    this.#book = new RuleBook(prefixes, homes);
    this.#isAllowed = globMatcher(allow.flatMap((glob) => [glob, `${glob.replace(/[\\/]$/, "")}[\\/]*`]));
  }

  scanFile(file: FoundFile): void {
    const { path } = file;
    if (!file.isNamed && isDependencyList(file)) return;
    const { onProgress } = this.options;
    this.#book.onProgress = onProgress && ((bytes) => onProgress(path, bytes));
    this.#opaque.clear();
    this.#externalMembers = [];
    this.#scanStored({ file: path, member: null }, () => file.realPath);
    for (const member of this.#externalMembers) {
      this.#scanStored({ file: path, member }, () => namedFile(this.#external = memberPath(file, member)).realPath);
    }
    this.#external = undefined;
    for (const contents of this.#opaque) {
      this.result.notes.push({ file: path, member: null, message: `it holds ${contents}, which can hide a path` });
    }
  }

  scanLink({ path, realPath }: FoundFile): void {
    const place = { file: path, member: null };
    this.#guard(place, () => this.label({ kind: "link", text: Deno.readLinkSync(realPath) }, place));
  }

  binary(binary: Binary, place: Place): void {
    const opaque = binary.format === "packed" ? undefined : opaqueContents(binary);
    if (opaque && !opaque.includes(MINI_DEBUG_INFO)) this.#opaque.add(opaque);
    if (binary.format === "archive" && place.member === null) this.#externalMembers = binary.externalMembers;
    const onFailure = (reason: string): void =>
      place.unpacked ? this.unexamined(place, reason) : this.error(place, reason);
    this.#guard(place, () => {
      for (const leak of findLeaks(binary, place, this.#book, onFailure)) {
        if (this.#isAllowed(leak.path)) this.result.allowed++;
        else this.result.leaks.push(this.#external ? { ...leak, external: this.#external } : leak);
      }
    }, onFailure);
  }

  label({ kind, text }: Label, place: Place): void {
    const path = kind === "name" ? this.#absoluteName(text) : text;
    if (!path || !/[\\/]/.test(path)) return;
    const reader = Reader.of(encode(path, UTF8));
    const sections = [{ name: LABEL_SECTIONS[kind], offset: 0, size: reader.size, kind: "data" } as const];
    this.binary({ format: "raw", reader, bigEndian: false, sections, members: [] }, place);
  }

  unexamined(place: Place, message: string): void {
    this.result.unexamined.push({ ...place, message });
  }

  error(place: Place, message: string): void {
    this.result.errors.push({ ...place, message });
  }

  /** tar and zip drop the first slash of a path. Only a prefix of several folders shows that one was there. */
  #absoluteName(name: string): string | undefined {
    if (isAbsolutePath(name)) return name;
    const isCut = this.#book.prefixes.some((prefix) =>
      /^\/.+\//.test(prefix) && stripPrefix(`/${name}`, prefix) !== null
    );
    return isCut && !name.startsWith("./") ? `/${name}` : undefined;
  }

  #guard(place: Place, step: () => void, onFailure = (reason: string) => this.error(place, reason)): void {
    try {
      step();
    } catch (thrown) {
      onFailure(reasonOf(thrown));
    }
  }

  #scanStored(place: Place, locate: () => string): void {
    this.#guard(place, () =>
      withFile(locate(), (reader) => {
        this.result.files++;
        this.#unpacker.visitFile(reader, place);
      }));
  }
}
