import { decode, encode, encodedSize, type Encoding, ENCODINGS, UTF8 } from "../../paths/mod.ts";
import { endOf, type Section } from "../formats/binary.ts";
import { concatBytes, type Reader } from "../io/reader.ts";
import { chooseFilter } from "./filter.ts";
import { checkedKernel, type Kernel, type KernelNeedle, type KernelPlan, planKernel } from "./kernel.ts";
import { Scout } from "./scout.ts";

/** What is read around a hit that the second thread found, for the visit to look at. */
const CONTEXT = { before: 1 << 10, size: 1 << 14 };

/** One of the texts in one encoding. */
export interface Needle extends KernelNeedle {
  /** The index of the text. */
  readonly text: number;
  readonly characters: string;
  readonly encoding: Encoding;
}

export type Visit = (needle: Needle, offset: number) => void;

/** Streams through bytes in bounded memory, and finds every occurrence of some texts, overlapping ones too. */
export class Searcher {
  /** Called with the size of each chunk searched. */
  onProgress: ((bytes: number) => void) | undefined;
  readonly #needles: Needle[] = [];
  readonly #plan: KernelPlan;
  readonly #kernel: Kernel;
  readonly #overlap: number;
  /** The range of the current reader that is in the kernel's buffer. */
  #start = 0;
  #end = 0;

  /** `texts` must not be empty, nor any of them. With `areBytes`, each character stands for one byte. */
  constructor(texts: readonly string[], encodings: readonly Encoding[] = ENCODINGS, areBytes = false) {
    const { filter, anchors } = areBytes ? { filter: undefined, anchors: texts.map(() => 0) } : chooseFilter(texts);
    const all = texts.join("");
    const blocks = encodings.map((encoding) =>
      areBytes ? Uint8Array.from(all, (byte) => byte.charCodeAt(0)) : encode(all, encoding)
    );
    const bytes = concatBytes(blocks);
    const hasPlainSizes = blocks.every((block, index) => block.length === all.length * encodings[index]!.width);
    const sizeOf = hasPlainSizes ? (text: string, { width }: Encoding) => text.length * width : encodedSize;
    let blockStart = 0;
    const offsets = blocks.map(({ length }) => (blockStart += length) - length);
    texts.forEach((characters, text) => {
      const lead = characters.slice(0, anchors[text]);
      encodings.forEach((encoding, block) => {
        const anchor = sizeOf(lead, encoding) + (filter && encoding.bigEndian ? encoding.width - 1 : 0);
        const size = sizeOf(characters, encoding);
        this.#needles.push({ text, characters, encoding, offset: offsets[block]!, size, anchor });
        offsets[block]! += size;
      });
    });
    this.#plan = planKernel(this.#needles, bytes, filter);
    this.#kernel = checkedKernel(this.#plan);
    this.#overlap = this.#needles.reduce((most, { size }) => Math.max(most, size - 1), 0);
  }

  /** For magic numbers. */
  static ofBytes(magics: readonly string[]): Searcher {
    return new Searcher(magics, [UTF8], true);
  }

  /**
   * Visits the occurrences within `start..end` by offset, and at one offset in the order of the texts. Wide text
   * between zero bytes reads in both byte orders; only `bigEndian`'s reading is then visited.
   */
  search(reader: Reader, start: number, end: number, bigEndian: boolean, visit: Visit): void {
    const { chunkSize, needleBits } = this.#kernel;
    const scout = Scout.send(reader, start, end, this.#plan, chunkSize, this.#overlap);
    this.#start = this.#end = 0;
    try {
      for (let offset = start, chunk = 0; offset < end; offset += chunkSize, chunk++) {
        const starts = Math.min(chunkSize, end - offset);
        const scouted = scout?.hitsIn(chunk);
        const size = Math.min(starts + this.#overlap, end - offset);
        if (!scouted) this.#load(reader, offset, size);
        const hits = scouted ?? this.#kernel.search(starts, size);
        for (let index = 0; index < hits.length; index++) {
          const [at, needle] = [
            offset + (hits[index]! >>> needleBits),
            this.#needles[hits[index]! & ((1 << needleBits) - 1)]!,
          ];
          if (scouted && at + CONTEXT.size / 2 > this.#end) {
            const from = Math.max(start, at - CONTEXT.before);
            this.#load(reader, from, Math.min(CONTEXT.size, end - from));
          }
          const isForeign = needle.encoding.width > 1 && needle.encoding.bigEndian !== bigEndian;
          if (!isForeign || !this.#readsBothWays(reader, needle, at, start, end)) visit(needle, at);
        }
        this.onProgress?.(starts);
      }
    } finally {
      scout?.dismiss();
    }
  }

  /** Searches uncompressed regions, adjacent ones in one go, and visits what lies wholly inside one. */
  searchRegions(
    reader: Reader,
    regions: readonly Section[],
    bigEndian: boolean,
    visit: (needle: Needle, offset: number, region: Section) => void,
  ): void {
    for (let first = 0, last = 0; first < regions.length; first = ++last) {
      while (regions[last + 1]?.offset === endOf(regions[last]!)) last++;
      let current = first;
      this.search(reader, regions[first]!.offset, endOf(regions[last]!), bigEndian, (needle, offset) => {
        while (offset >= endOf(regions[current]!)) current++;
        const region = regions[current]!;
        if (offset + needle.size <= endOf(region)) visit(needle, offset, region);
      });
    }
  }

  /** During a visit: bytes of the reader being searched, mostly without another read. Valid until the visit ends. */
  peek(reader: Reader, start: number, end: number): Uint8Array {
    if (start < this.#start || end > this.#end) return reader.bytes(start, end - start, "a match");
    return this.#kernel.buffer.subarray(start - this.#start, end - this.#start);
  }

  #load(reader: Reader, offset: number, size: number): void {
    reader.readInto(offset, this.#kernel.buffer.subarray(0, size));
    this.#start = offset;
    this.#end = offset + size;
  }

  #readsBothWays(reader: Reader, needle: Needle, offset: number, start: number, end: number): boolean {
    const { width, bigEndian } = needle.encoding;
    const at = offset + (bigEndian ? width - 1 : 1 - width);
    if (at < start || at + needle.size > end) return false;
    const reading = decode(this.peek(reader, at, at + needle.size), { ...needle.encoding, bigEndian: !bigEndian });
    return reading === needle.characters;
  }
}
