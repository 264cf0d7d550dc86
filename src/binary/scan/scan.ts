import { InputError } from "../../diagnostics/mod.ts";
import { reasonOf, unlessRefused } from "../../host/mod.ts";
import { globMatcher, type LeakRule, prefixRules, usualRules } from "../../paths/mod.ts";
import { type Binary, innerName } from "../formats/binary.ts";
import { readBinary, readMember } from "../formats/detect.ts";
import { opaqueContents } from "../formats/regions.ts";
import type { FileMessage } from "../io/errors.ts";
import { withFile } from "../io/source.ts";
import { type FoundFile, memberPath, namedFile, walkFiles } from "../io/walk.ts";
import { Searcher } from "../search/searcher.ts";
import { findLeaks } from "./find_leaks.ts";
import type { Leak } from "./leak.ts";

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

/** Finds build paths in files, and in the files below folders. Throws an `InputError` if the options are not valid. */
export function scan(paths: readonly string[], options: ScanOptions = {}): ScanResult {
  const scanner = new Scanner(options);
  for (const file of walkFiles(paths, (path, reason) => scanner.fail(path, null, reason))) scanner.scanFile(file);
  return scanner.result;
}

/** A prefix as binaries may spell it: absolute, without a final separator, and also without symbolic links. */
function spellingsOf(prefix: string): string[] {
  const trimmed = prefix.replace(/[\\/]+$/, "");
  if (trimmed === "") throw new InputError(`the prefix \`${prefix}\` would match every path`);
  const real = unlessRefused(() => Deno.realPathSync(trimmed));
  // The folder need not exist on this machine.
  if (real === undefined || real === "/") return [trimmed];
  return /^(?:[\\/]|[A-Za-z]:)/.test(trimmed) ? [trimmed, real] : [real];
}

/** The make rules that Cargo and compilers leave beside their output. They always name the sources, and never ship. */
function isDependencyList({ path, realPath }: FoundFile): boolean {
  if (!path.endsWith(".d")) return false;
  const start = unlessRefused(() => withFile(realPath, (reader) => new TextDecoder().decode(reader.upTo(0, 4096))));
  return start !== undefined && /^(?:[^\s\0]|\\ )+:\s/.test(start);
}

class Scanner {
  readonly result: ScanResult = { leaks: [], notes: [], errors: [], unexamined: [], files: 0, allowed: 0 };
  readonly #rules: readonly LeakRule[];
  readonly #searcher: Searcher;
  readonly #isAllowed: (path: string) => boolean;
  /** Of the file being scanned. */
  readonly #opaque = new Set<string>();

  constructor(private readonly options: ScanOptions) {
    const { prefixes = [], homes = [], allow = [] } = options;
    this.#rules = prefixes.length ? prefixRules(prefixes.flatMap(spellingsOf)) : usualRules(homes);
    this.#searcher = new Searcher(this.#rules.map((rule) => rule.marker));
    this.#isAllowed = globMatcher(allow.flatMap((glob) => [glob, `${glob.replace(/[\\/]$/, "")}[\\/]*`]));
  }

  fail(file: string, member: string | null, message: string): void {
    this.result.errors.push({ file, member, message });
  }

  scanFile(file: FoundFile): void {
    const { path } = file;
    if (!file.isNamed && isDependencyList(file)) return;
    const { onProgress } = this.options;
    this.#searcher.onProgress = onProgress && ((bytes) => onProgress(path, bytes));
    this.#opaque.clear();
    const externalMembers = this.#guard(path, null, () => this.#scanStored(file.realPath, path, null));
    for (const name of externalMembers ?? []) {
      this.#guard(path, name, () => this.#scanStored(namedFile(memberPath(file, name)).realPath, path, name));
    }
    for (const contents of this.#opaque) {
      this.result.notes.push({ file: path, member: null, message: `it holds ${contents}, which can hide a path` });
    }
  }

  #guard<Result>(file: string, member: string | null, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (thrown) {
      this.fail(file, member, reasonOf(thrown));
      return undefined;
    }
  }

  /** Returns the members that it names, if it is a thin archive. */
  #scanStored(realPath: string, file: string, member: string | null): readonly string[] {
    return withFile(realPath, (reader) => {
      this.result.files++;
      const binary = readBinary(reader);
      this.#scanBinary(binary, file, member, 0);
      return binary.format === "archive" ? binary.externalMembers : [];
    });
  }

  #scanBinary(binary: Binary, file: string, member: string | null, depth: number): void {
    const opaque = opaqueContents(binary);
    if (binary.format === "packed") this.result.unexamined.push({ file, member, message: "it is compressed" });
    else if (opaque) this.#opaque.add(opaque);
    const onFailure = (reason: string): void => this.fail(file, member, reason);
    for (const leak of findLeaks(binary, { rules: this.#rules, searcher: this.#searcher, file, member, onFailure })) {
      if (this.#isAllowed(leak.path)) this.result.allowed++;
      else this.result.leaks.push(leak);
    }
    for (const inner of binary.members) {
      const name = innerName(member, inner.name);
      this.#guard(file, name, () => this.#scanBinary(readMember(binary, inner, depth + 1), file, name, depth + 1));
    }
  }
}
