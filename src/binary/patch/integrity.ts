// Checksums and signatures inside one binary.
import type { Binary, Pe } from "../formats/binary.ts";
import { FormatError } from "../io/errors.ts";
import { hasMagic, type Reader } from "../io/reader.ts";
import { resign } from "./code_signature.ts";
import { type Edit, patchedReader, setField, sortEdits } from "./edits.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";

const MODULE_SIGNATURE = "~Module signature appended~\n";

/** Sorted `edits`, and those that keep the binary valid after them. */
export function restoreIntegrity(binary: Binary, edits: Edit[], context: PlanContext): Edit[] {
  let repairs: Edit[] = [];
  if (binary.format === "mach-o" && binary.signature) repairs = resign(binary, binary.signature, edits, context);
  else if (binary.format === "pe") repairs = updateChecksum(binary, edits, context);
  else if (binary.format === "elf" && isSignedModule(binary.reader)) {
    refuseUnlessForced(context, "patching breaks the kernel module's signature");
  }
  if (repairs.length) context.findings.mustBeAtomic = true;
  return withoutOverlaps(repairs.length ? sortEdits(edits.concat(repairs)) : edits);
}

/** In a malformed file a section can lie over the headers that describe it. */
function withoutOverlaps(edits: Edit[]): Edit[] {
  const clash = edits.find((edit, index) => edit.offset + edit.size > (edits[index + 1]?.offset ?? Infinity));
  if (clash) throw new FormatError(`a section overlaps a header or another section at offset ${clash.offset}`);
  return edits;
}

function isSignedModule(reader: Reader): boolean {
  const size = MODULE_SIGNATURE.length;
  return hasMagic(reader.upTo(Math.max(0, reader.size - size), size), MODULE_SIGNATURE);
}

function updateChecksum(pe: Pe, edits: readonly Edit[], context: PlanContext): Edit[] {
  if (pe.isSigned) refuseUnlessForced(context, "patching breaks the Authenticode signature");
  // Zero means that the linker wrote none.
  if (pe.checksum.value === 0) return [];
  const cleared = withoutOverlaps(sortEdits([...edits, setField(pe.checksum, 0, false)]));
  return [setField(pe.checksum, peChecksum(patchedReader(pe.reader, cleared)), false)];
}

/** The sum of all 16-bit words with end-around carry, plus the size. */
function peChecksum(reader: Reader): number {
  let sum = 0;
  for (const chunk of reader.chunks()) {
    for (let offset = 0; offset < chunk.length; offset += 2) sum += chunk[offset]! | (chunk[offset + 1] ?? 0) << 8;
    while (sum > 0xffff) sum = sum % 0x10000 + Math.floor(sum / 0x10000);
  }
  return (sum + reader.size) >>> 0;
}
