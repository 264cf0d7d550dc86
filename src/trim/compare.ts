// Where two binaries differ, and which strings show why.
import {
  type Binary,
  commonLength,
  concatBytes,
  innerName,
  readBinary,
  type Reader,
  readMember,
  regionsOf,
  sameBytes,
  type Section,
  sectionContents,
  withFile,
} from "../binary/mod.ts";

const SHORTEST_STRING = 4;
/** Rust's strings run into each other, so a long one is shown only around the difference. */
const LONGEST_SHOWN = 200;
const CONTEXT = 40;
const CHUNK_SIZE = 1 << 20;

export type Both<T> = readonly [T, T];

export interface Difference {
  readonly member: string | null;
  /** Null for headers, padding, and a file without sections. */
  readonly section: string | null;
  /** Null where the member or section is missing. */
  readonly sizes: Both<number | null>;
  /** Of the first byte that differs, from the start of the section. */
  readonly offset: number;
  /** Those that only one side has. */
  readonly strings: Both<readonly string[]>;
}

/** Empty if the files are identical. */
export function compareFiles(first: string, second: string): Difference[] {
  return withFile(first, (left) =>
    withFile(second, (right) => {
      if (isIdentical(left, right)) return [];
      const found = compareBinaries([readBinary(left), readBinary(right)], null, 0);
      // The same contents, compressed or arranged in another way.
      return found.length
        ? found
        : [{ member: null, section: null, sizes: [left.size, right.size], offset: 0, strings: [[], []] }];
    }));
}

function isIdentical(left: Reader, right: Reader): boolean {
  if (left.size !== right.size) return false;
  for (let offset = 0; offset < left.size; offset += CHUNK_SIZE) {
    if (!sameBytes(left.upTo(offset, CHUNK_SIZE), right.upTo(offset, CHUNK_SIZE))) return false;
  }
  return true;
}

/** Pairs equal names in their order. What is left is paired by order too, since a hash in a name may differ. */
function pairUp<Part extends { readonly name: string | null }>(
  [left, right]: Both<readonly Part[]>,
): Both<Part | undefined>[] {
  const waiting = Map.groupBy(right, ({ name }) => name);
  const partners = left.map(({ name }) => waiting.get(name)?.shift());
  const taken = new Set(partners);
  const rest = right.filter((part) => !taken.has(part));
  return [
    ...left.map((part, index) => [part, partners[index] ?? rest.shift()] as const),
    ...rest.map((part) => [undefined, part] as const),
  ];
}

/** The named sections, and then everything between them as one. */
function partsOf(binary: Binary): { name: string | null; read(): Uint8Array }[] {
  const regions = regionsOf(binary);
  const read = (region: Section): Uint8Array => sectionContents(binary, region);
  return [
    ...regions.filter(({ name }) => name !== null).map((region) => ({ name: region.name, read: () => read(region) })),
    { name: null, read: () => concatBytes(regions.filter(({ name }) => name === null).map(read)) },
  ];
}

function compareBinaries([left, right]: Both<Binary>, member: string | null, depth: number): Difference[] {
  const inSections = pairUp([partsOf(left), partsOf(right)]).flatMap(([a, b]) =>
    compareBytes([a?.read(), b?.read()], member, (a ?? b)!.name)
  );
  const inMembers = pairUp([left.members, right.members]).flatMap(([a, b]): Difference[] => {
    const name = innerName(member, (a ?? b)!.name);
    if (a && b) {
      return compareBinaries([readMember(left, a, depth + 1), readMember(right, b, depth + 1)], name, depth + 1);
    }
    return [{ member: name, section: null, sizes: [a?.size ?? null, b?.size ?? null], offset: 0, strings: [[], []] }];
  });
  return [...inMembers, ...inSections];
}

function compareBytes(
  [left, right]: Both<Uint8Array | undefined>,
  member: string | null,
  section: string | null,
): Difference[] {
  if (left && right && sameBytes(left, right)) return [];
  const [a, b] = [left ?? new Uint8Array(), right ?? new Uint8Array()];
  const [inLeft, inRight] = [stringsOf(a), stringsOf(b)];
  const [onlyLeft, onlyRight] = [[...inLeft.difference(inRight)], [...inRight.difference(inLeft)]];
  return [{
    member,
    section,
    sizes: [left?.length ?? null, right?.length ?? null],
    offset: commonLength(a, b),
    strings: [
      onlyLeft.map((text, index) => shortened(text, onlyRight[index])),
      onlyRight.map((text, index) => shortened(text, onlyLeft[index])),
    ],
  }];
}

/** Runs of printable ASCII that read as text, unlike most that occur in code and tables by chance. */
function stringsOf(bytes: Uint8Array): Set<string> {
  const decoder = new TextDecoder();
  const strings = new Set<string>();
  for (let start = 0, end = 0; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end]! >= 0x20 && bytes[end]! < 0x7f) continue;
    const text = end - start >= SHORTEST_STRING ? decoder.decode(bytes.subarray(start, end)) : "";
    const isTerminated = bytes[end] === 0 && (start === 0 || bytes[start - 1] === 0);
    if (isTerminated ? /[\w/.:-]{4}/.test(text) : /[a-z\d/._: -]{8}/.test(text)) strings.add(text);
    start = end + 1;
  }
  return strings;
}

function shortened(text: string, counterpart = ""): string {
  if (text.length <= LONGEST_SHOWN) return text;
  let same = 0;
  while (same < text.length && text[same] === counterpart[same]) same++;
  const start = Math.max(0, same - CONTEXT);
  return `${start ? "…" : ""}${text.slice(start, start + LONGEST_SHOWN)}${
    start + LONGEST_SHOWN < text.length ? "…" : ""
  }`;
}
