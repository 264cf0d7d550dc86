// Data that cannot be patched byte for byte, because it is compressed or covered by checksums that kiln does not renew.
// It is left as it is. kiln looks inside all the same, to say whether the old prefix stays there.
import { embeddedIn } from "../containers/embedded.ts";
import { Unpacker } from "../containers/unpacker.ts";
import type { Binary, Range } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { packingOf } from "../formats/packing.ts";
import { regionsOf } from "../formats/regions.ts";
import { FormatError } from "../io/errors.ts";
import { hasMagic, Reader } from "../io/reader.ts";
import { noteRemnant, type PatchRequest, type PlanContext, warn, WHOLE_PREFIX } from "./request.ts";

const CHECKSUMMED: readonly (readonly [magic: string, name: string])[] = [
  ["\x89PNG\r\n\x1a\n", "a PNG image"],
  ["OggS\0", "an Ogg stream"],
  ["dex\n0", "an Android dex file"],
  ["\x27\x05\x19\x56", "a U-Boot image"],
  ["DIRC\0\0\0", "a git index"],
  ["PACK\0\0\0", "a git pack"],
  ["SQLite format 3\0", "an SQLite database"],
];

export interface Sealed extends Range {
  /** Reads like "a zip archive". */
  readonly what: string;
}

/** What the whole file is, if none of it can be patched. */
export function sealOf(binary: Binary): string | undefined {
  if (binary.members[0]?.name === "debian-binary") return "a Debian package";
  if (binary.format !== "raw" && binary.format !== "packed") return undefined;
  const head = binary.reader.upTo(0, 16);
  const packing = packingOf(binary.reader);
  // Of the kinds of cpio, one has checksums.
  if (packing === "tar" || packing === "cpio" && !hasMagic(head, "070702")) return undefined;
  if (packing) return `${packing} data`;
  return binary.format === "packed" ? "compressed data" : CHECKSUMMED.find(([magic]) => hasMagic(head, magic))?.[1];
}

/** Archives after a script or a program. */
export function payloadsOf(binary: Binary): Sealed[] {
  const { size } = binary.reader;
  // Among other bytes, the few that begin a compressed stream also occur by chance.
  const isStub = binary.format !== "raw" || hasMagic(binary.reader.upTo(0, 2), "#!");
  const payloads: Sealed[] = [];
  let end = 0;
  for (const embedded of embeddedIn(binary)) {
    const { offset } = embedded;
    if (offset < end || "codec" in embedded && !isStub) continue;
    end = "zip" in embedded ? embedded.zip.end : size;
    const what = "zip" in embedded ? "zip data" : "codec" in embedded ? `${embedded.codec} data` : embedded.closed;
    payloads.push({ offset, size: end - offset, what });
  }
  return payloads;
}

export function reportSealed(reader: Reader, { offset, size, what }: Sealed, context: PlanContext): void {
  const { request } = context;
  if (request.hasSelection) return;
  const stored = reader.slice(offset, size, what);
  let holder: string | null | undefined;
  let isOpaque = false;
  const giveUp = (): void => void (isOpaque = true);
  try {
    new Unpacker({
      binary: (binary, { member }) => void (holder === undefined && holdsPrefix(binary, request) && (holder = member)),
      label: ({ text }, { member }) =>
        void (holder === undefined && text.includes(request.options.from) && (holder = member)),
      unexamined: giveUp,
      error: giveUp,
    }).visitFile(stored, { file: "", member: null });
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
    giveUp();
  }
  const reason = `${what}, which is compressed or has checksums; unpack it first`;
  if (holder !== undefined || hasMatch(stored, request)) {
    noteRemnant(context, `left the old prefix unchanged ${holder ? `in ${holder}, ` : ""}inside ${reason}`);
  } else if (isOpaque) warn(context, `kiln cannot tell whether the old prefix is inside ${reason}`);
}

function holdsPrefix(binary: Binary, request: PatchRequest): boolean {
  return regionsOf(binary).some((region) =>
    hasMatch(
      region.compression
        ? Reader.of(sectionContents(binary, region))
        : binary.reader.slice(region.offset, region.size, "a section"),
      request,
    )
  );
}

function hasMatch(reader: Reader, { searcher }: PatchRequest): boolean {
  let isFound = false;
  searcher.search(reader, 0, reader.size, false, (needle) => isFound ||= needle.text === WHOLE_PREFIX);
  return isFound;
}
