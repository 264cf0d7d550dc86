import { type Binary, type Field, sectionNamed } from "../formats/binary.ts";
import { readBinary } from "../formats/detect.ts";
import { withFile } from "../io/source.ts";
import type { FoundFile } from "../io/walk.ts";
import { type Edit, setField } from "./edits.ts";
import { planBinary } from "./plan_binary.ts";
import type { Findings, PatchRequest, PlanContext } from "./request.ts";

/** The name and the CRC-32 by which a stripped binary knows its debug file. */
export interface DebugLink {
  readonly name: string;
  readonly crc: Field;
}

export interface FilePlan {
  readonly file: FoundFile;
  /** The file as it was planned for. */
  readonly info: Deno.FileInfo;
  readonly edits: readonly Edit[];
  readonly findings: Findings;
  readonly context: PlanContext;
  readonly externalMembers: readonly string[];
  readonly debugLink: DebugLink | undefined;
  /** It was split off a binary: it has the headers of code, but not the code. */
  readonly isDebugFile: boolean;
}

/** Reads and checks all of a file. With `debugCrc`, its debug link gets that value. */
export function planFile(file: FoundFile, request: PatchRequest, debugCrc?: number): FilePlan {
  return withFile(file.realPath, (reader, info) => {
    const binary = readBinary(reader);
    const debugLink = readDebugLink(binary);
    const findings: Findings = {
      replaced: 0,
      mustBeAtomic: false,
      keepsTime: false,
      remnants: 0,
      warnings: [],
      replacedSections: new Set(),
      dwoNames: new Set(),
      opaqueContents: new Set(),
    };
    const relink = debugLink && debugCrc !== undefined ? [setField(debugLink.crc, debugCrc, binary.bigEndian)] : [];
    const context = { request, member: null, depth: 0, findings };
    return {
      file,
      info,
      edits: planBinary(binary, context, relink),
      findings,
      context,
      externalMembers: binary.format === "archive" ? binary.externalMembers : [],
      debugLink,
      isDebugFile: binary.format !== "mach-o" &&
        binary.sections.some(({ kind, isNoBits, name }) => kind === "code" && isNoBits && name === ".text"),
    };
  });
}

function readDebugLink({ sections, reader, bigEndian }: Binary): DebugLink | undefined {
  const section = sectionNamed(sections, ".gnu_debuglink");
  if (!section || section.size < 8) return undefined;
  const fields = reader.fields(section.offset, section.size, bigEndian, "the debug link");
  // The name and its NUL are padded to four bytes.
  const at = (fields.bytes.indexOf(0) | 3) + 1;
  if (at === 0 || at + 4 > section.size) return undefined;
  return { name: fields.name(0), crc: { offset: section.offset + at, size: 4, value: fields.u32(at) } };
}
