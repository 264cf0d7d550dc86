import { decode, encodedSize, type Encoding, ENCODINGS } from "../../paths/mod.ts";
import { endOf, type Section } from "../formats/binary.ts";
import type { Reader } from "../io/reader.ts";
import { chooseFilter } from "./filter.ts";
import { Kernel, type KernelNeedle } from "./kernel.ts";

/** One of the texts in one encoding. */
export interface Needle extends KernelNeedle {
  /** The index of the text. */
  readonly text: number;
}

export type Visit = (needle: Needle, offset: number) => void;

/** Streams through bytes in bounded memory, and finds every occurrence of some texts, overlapping ones too. */
export class Searcher {
  /** Called with the size of each chunk searched. */
  onProgress: ((bytes: number) => void) | undefined;
  readonly #needles: Needle[] = [];
  readonly #kernel: Kernel;
  readonly #overlap: number;
  /** The range of the current reader that is in the kernel's buffer. */
  #start = 0;
  #end = 0;

  /** `texts` must not be empty, nor any of them. */
  constructor(texts: readonly string[], encodings: readonly Encoding[] = ENCODINGS) {
    const { filter, anchors } = chooseFilter(texts);
    texts.forEach((characters, text) => {
      const lead = characters.slice(0, anchors[text]);
      for (const encoding of encodings) {
        const lowByte = filter && encoding.bigEndian ? encoding.width - 1 : 0;
        const anchor = (lead ? encodedSize(lead, encoding) : 0) + lowByte;
        this.#needles.push({ text, characters, encoding, size: encodedSize(characters, encoding), anchor });
      }
    });
    this.#kernel = new Kernel(this.#needles, filter);
    this.#overlap = this.#needles.reduce((most, { size }) => Math.max(most, size - 1), 0);
  }

  /**
   * Visits the occurrences within `start..end` by offset, and at one offset in the order of the texts. Wide text
   * between zero bytes reads in both byte orders; only `bigEndian`'s reading is then visited.
   */
  search(reader: Reader, start: number, end: number, bigEndian: boolean, visit: Visit): void {
    const kernel = this.#kernel;
    for (let offset = start; offset < end; offset += kernel.chunkSize) {
      const starts = Math.min(kernel.chunkSize, end - offset);
      const size = Math.min(starts + this.#overlap, end - offset);
      reader.readInto(offset, kernel.buffer.subarray(0, size));
      this.#start = offset;
      this.#end = offset + size;
      kernel.search(starts, size, (position, index) => {
        const needle = this.#needles[index]!;
        const isForeign = needle.encoding.width > 1 && needle.encoding.bigEndian !== bigEndian;
        if (!isForeign || !this.#readsBothWays(reader, needle, offset + position, start, end)) {
          visit(needle, offset + position);
        }
      });
      this.onProgress?.(starts);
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

  #readsBothWays(reader: Reader, needle: Needle, offset: number, start: number, end: number): boolean {
    const { width, bigEndian } = needle.encoding;
    const at = offset + (bigEndian ? width - 1 : 1 - width);
    if (at < start || at + needle.size > end) return false;
    const reading = decode(this.peek(reader, at, at + needle.size), { ...needle.encoding, bigEndian: !bigEndian });
    return reading === needle.characters;
  }
}
