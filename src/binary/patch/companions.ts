// Files that belong together: a binary with its debug file, or with its split DWARF.
import { crc32 } from "../formats/compression.ts";
import { withFile } from "../io/source.ts";
import { nameOf } from "../io/walk.ts";
import { patchedReader } from "./edits.ts";
import type { FilePlan } from "./plan_file.ts";

interface Checksums {
  readonly before: number;
  readonly after: number;
}

export interface Companions {
  /** The binaries whose debug link must change, with the new CRC. */
  readonly relinks: ReadonlyMap<FilePlan, number>;
  /** About companions that are not part of the run. */
  readonly warnings: readonly (readonly [FilePlan, string])[];
}

export function matchCompanions(plans: readonly FilePlan[]): Companions {
  const byName = Map.groupBy(plans, (plan) => nameOf(plan.file.path));
  const checksums = new Map<FilePlan, Checksums>();
  const linked = new Set<FilePlan>();
  const relinks = new Map<FilePlan, number>();
  const warnings: [FilePlan, string][] = [];
  for (const plan of plans) {
    const missing = missingDwoFiles(plan, byName);
    if (missing) warnings.push([plan, missing]);
    const link = plan.debugLink;
    if (!link) continue;
    const namesakes = byName.get(link.name)?.filter((other) => other !== plan) ?? [];
    if (namesakes.length === 0 && (plan.edits.length > 0 || plan.file.isNamed)) {
      const advice = "name both in one run, so that the CRC in .gnu_debuglink stays right";
      warnings.push([plan, `its debug file ${link.name} is not patched; ${advice}`]);
    }
    for (const debugFile of namesakes.filter((other) => other.edits.length > 0)) {
      if (!checksums.has(debugFile)) checksums.set(debugFile, checksumsOf(debugFile));
      const { before, after } = checksums.get(debugFile)!;
      // The link is already right if an interrupted run got as far as the binary.
      if (link.crc.value === before || link.crc.value === after) linked.add(debugFile);
      if (link.crc.value === before) relinks.set(plan, after);
    }
  }
  for (const plan of plans) {
    if (!plan.isDebugFile || plan.edits.length === 0 || linked.has(plan)) continue;
    const problem = "this debug file's CRC changes, so gdb rejects it for a binary that names it in .gnu_debuglink";
    warnings.push([plan, `${problem}; name both in one run`]);
  }
  return { relinks, warnings };
}

function checksumsOf({ file, edits }: FilePlan): Checksums {
  return withFile(file.realPath, (reader) => ({ before: crc32(reader), after: crc32(patchedReader(reader, edits)) }));
}

function missingDwoFiles(plan: FilePlan, present: ReadonlyMap<string, unknown>): string | undefined {
  if (plan.findings.replaced === 0 || present.has(`${nameOf(plan.file.path)}.dwp`)) return undefined;
  const missing = [...plan.findings.dwoNames].filter((name) => !present.has(name));
  if (missing.length === 0) return undefined;
  const names = missing.length === 1 ? missing[0] : `${missing[0]} and ${missing.length - 1} more`;
  return `its split DWARF (${names}) is not patched; name the .dwo or .dwp files, or their folder, too`;
}
