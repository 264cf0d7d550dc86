import { InputError } from "../../diagnostics/mod.ts";
import { encode, encodedSize, type Encoding, ENCODINGS, globMatcher, padPrefix, UTF8 } from "../../paths/mod.ts";
import { namesOf, type Section } from "../formats/binary.ts";
import { Searcher } from "../search/searcher.ts";

/** The patch would damage a file, or is not what the user can have meant. */
export class Refusal extends InputError {}

export interface PatchOptions {
  /** The prefix to replace. */
  readonly from: string;
  /** No longer than `from`; a shorter one is padded. */
  readonly to: string;
  /** Globs for the sections to search; by default everything is searched. */
  readonly only?: readonly string[];
  /** New contents for whole sections, by name. */
  readonly sections?: ReadonlyMap<string, Uint8Array>;
  /** Fill up shorter section contents with zeros. */
  readonly pad?: boolean;
  /** Patch even if that does damage that kiln cannot repair, such as breaking a signature. */
  readonly force?: boolean;
}

/** `from` in one encoding, and `to` padded to its size. */
interface Change {
  readonly old: Uint8Array;
  readonly bytes: Uint8Array;
}

/** The size of the immediates into which compilers cut a string. */
export const HEAD_SIZE = 8;
/** The index of `from` among the texts searched; the other is its head. */
export const WHOLE_PREFIX = 0;

/** The options of one run, checked, with what is derived from them. */
export class PatchRequest {
  readonly searcher: Searcher;
  /** `from` in UTF-8. */
  readonly old: Uint8Array;
  readonly #changes = new Map<Encoding, Change>();
  readonly #isSelected: (name: string) => boolean;
  #dwoSearcher: Searcher | undefined;

  constructor(readonly options: PatchOptions) {
    const { from, to } = options;
    if (from === "") throw new Refusal("the old prefix is empty");
    if (/[\0\ufffd]/.test(from + to) || !from.isWellFormed() || !to.isWellFormed()) {
      throw new Refusal("a prefix must be valid UTF-8 without NUL characters");
    }
    this.old = this.change(UTF8).old;
    this.#isSelected = globMatcher(options.only ?? []);
    const head = from.slice(0, HEAD_SIZE).toWellFormed();
    // A head such as a run of slashes occurs everywhere and proves nothing.
    const hasHead = from.length > HEAD_SIZE && new Set(head).size > 2 && from.startsWith(head);
    this.searcher = new Searcher(hasHead ? [from, head] : [from], ENCODINGS);
  }

  get hasSelection(): boolean {
    return !!this.options.only?.length;
  }

  get dwoSearcher(): Searcher {
    return this.#dwoSearcher ??= new Searcher([".dwo\0"], [UTF8]);
  }

  selects(section: Section): boolean {
    return !this.hasSelection || namesOf(section).some(this.#isSelected);
  }

  change(encoding: Encoding): Change {
    const known = this.#changes.get(encoding);
    if (known) return known;
    const old = encode(this.options.from, encoding);
    const room = old.length / encoding.width;
    const length = encodedSize(this.options.to, encoding) / encoding.width;
    if (length > room) {
      const unit = encoding === UTF8 ? "bytes" : `${encoding.name} code units`;
      throw new Refusal(
        `the new prefix has ${length} ${unit}, but the old one only ${room}`,
        "build with a longer prefix: `kiln refix --new-placeholder LENGTH` prints one",
      );
    }
    const change = { old, bytes: encode(padPrefix(this.options.to, room - length), encoding) };
    this.#changes.set(encoding, change);
    return change;
  }
}

/** What planning one binary, which may be a member, learns besides its edits. */
export interface PlanContext {
  readonly request: PatchRequest;
  readonly member: string | null;
  readonly depth: number;
  readonly findings: Findings;
}

/** Gathered over a file and all its members. */
export interface Findings {
  replaced: number;
  /** Half of the edits would make a file that a second run cannot mend. */
  mustBeAtomic: boolean;
  /** Its time of modification is recorded in other files. */
  keepsTime: boolean;
  /** The places where the old prefix is known to stay. Each has a warning. */
  remnants: number;
  readonly warnings: { readonly member: string | null; readonly message: string }[];
  readonly replacedSections: Set<string>;
  /** The split DWARF files that it refers to. */
  readonly dwoNames: Set<string>;
  /** Said once for a file, however many members hold it. */
  readonly opaqueContents: Set<string>;
}

export function warn({ findings, member }: PlanContext, message: string): void {
  findings.warnings.push({ member, message });
}

export function noteRemnant(context: PlanContext, message: string): void {
  context.findings.remnants++;
  warn(context, message);
}

/** Refuses, or with `force` only warns. */
export function refuseUnlessForced(context: PlanContext, problem: string): void {
  if (context.request.options.force) return warn(context, problem);
  throw new Refusal(`${problem}; \`--force\` patches it anyway`);
}
