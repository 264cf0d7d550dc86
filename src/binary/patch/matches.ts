// Decides, for each occurrence of the old prefix, whether to replace it or to warn.
import { UTF8 } from "../../paths/mod.ts";
import { type Binary, endOf, type Range, type Section } from "../formats/binary.ts";
import { FormatError } from "../io/errors.ts";
import { hex } from "../io/names.ts";
import { commonLength, Reader } from "../io/reader.ts";
import type { Needle } from "../search/searcher.ts";
import { HEAD_SIZE, noteRemnant, type PlanContext, warn, WHOLE_PREFIX } from "./request.ts";
import type { SectionEdits } from "./section_edits.ts";

/** A shorter prefix occurs by chance among instructions and offsets. */
const MIN_DISTINCTIVE_SIZE = 8;
/** The size of the constants from which vector instructions assemble a string. */
const VECTOR_SIZE = 16;
const BY_CHANCE = `a prefix under ${MIN_DISTINCTIVE_SIZE} bytes can occur by chance in code and headers`;
const MAX_MATCHES = 10_000_000;

export class MatchFinder {
  readonly #skipped = new Map<Section, { count: number; reason: string }>();
  #firstPiece: string | undefined;

  /** Matches in `payloads` are passed over. */
  constructor(
    private readonly binary: Binary,
    private readonly context: PlanContext,
    private readonly edits: SectionEdits,
    private readonly payloads: readonly Range[],
  ) {}

  searchPlain(regions: readonly Section[]): void {
    this.#search(this.binary.reader, regions, undefined);
  }

  searchDecompressed(section: Section, contents: Uint8Array): void {
    this.#search(Reader.of(contents), [{ ...section, offset: 0, size: contents.length }], section);
    if (this.edits.of(section).length) this.edits.remember(section, contents);
  }

  reportUnreplaced(): void {
    for (const [{ name }, { count, reason }] of this.#skipped) {
      const matches = count === 1 ? "1 match" : `${count} matches`;
      const say = reason === BY_CHANCE ? warn : noteRemnant;
      say(this.context, `left ${matches} ${name === null ? "" : `in ${name} `}unchanged: ${reason}`);
    }
    if (!this.#firstPiece) return;
    noteRemnant(
      this.context,
      `a piece of the old prefix lies at ${this.#firstPiece}: the compiler may have split a path into instructions, ` +
        "where it cannot be replaced; point to the path instead of copying it into a local array",
    );
  }

  #search(reader: Reader, regions: readonly Section[], owner: Section | undefined): void {
    const { binary, context: { request } } = this;
    let matchEnd = 0;
    request.searcher.searchRegions(reader, regions, binary.bigEndian, (needle, offset, region) => {
      if (offset < matchEnd) return;
      if (needle.text === WHOLE_PREFIX) {
        matchEnd = offset + needle.size;
        const isSealed = !owner && this.payloads.some((range) => offset < endOf(range) && matchEnd > range.offset);
        if (!isSealed) this.#record(needle, offset - region.offset, owner ?? region);
      } else if (!this.#firstPiece && needle.encoding === UTF8 && this.#isPiece(reader, offset, region)) {
        this.#firstPiece = `${region.name}+${hex(offset - region.offset)}`;
      }
    });
  }

  #record({ size, encoding }: Needle, offset: number, section: Section): void {
    const { request, findings } = this.context;
    const reason = this.#reasonToKeep(section);
    if (reason) {
      this.#skipped.set(section, { count: (this.#skipped.get(section)?.count ?? 0) + 1, reason });
      return;
    }
    if (++findings.replaced > MAX_MATCHES) {
      throw new FormatError(`more than ${MAX_MATCHES} matches, which is the limit`);
    }
    if (request.options.from === request.options.to) return;
    this.edits.addMatch(section, { offset, size, ...request.change(encoding) });
  }

  #reasonToKeep(section: Section): string | undefined {
    const { request } = this.context;
    if (section.sealed) return section.sealed;
    const isArchive = this.binary.format === "archive" || this.binary.format === "raw" && section.kind === "table";
    if (isArchive && (section.name === null || section.name === "//")) {
      return "these are the names by which the archive finds its members";
    }
    if (section.kind === "data" || request.old.length >= MIN_DISTINCTIVE_SIZE || request.hasSelection) return undefined;
    return BY_CHANCE;
  }

  /** Whether the prefix's head, without the rest, is an instruction's immediate or begins a vector constant. */
  #isPiece(reader: Reader, offset: number, region: Section): boolean {
    const { old, searcher } = this.context.request;
    const isConstant = old.length > VECTOR_SIZE && (offset - region.offset) % VECTOR_SIZE === 0 &&
      /^\.r(?:o?data)|__literal16$/.test(region.name ?? "");
    if (region.kind !== "code" && !isConstant) return false;
    const bytes = searcher.peek(reader, offset, Math.min(offset + old.length, endOf(region)));
    const shared = commonLength(bytes, old);
    // An immediate's next instruction can begin with the right byte by chance.
    return region.kind === "code" ? shared <= HEAD_SIZE + 1 : shared > 0 && shared % VECTOR_SIZE === 0;
  }
}
