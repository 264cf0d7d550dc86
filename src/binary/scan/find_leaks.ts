// The leaks in one binary, without its members.
import { reasonOf } from "../../host/mod.ts";
import { type Candidate, encodedSize, type LeakRule } from "../../paths/mod.ts";
import { type Binary, endOf, type Section } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { regionsOf } from "../formats/regions.ts";
import { FormatError } from "../io/errors.ts";
import { Reader } from "../io/reader.ts";
import type { Searcher } from "../search/searcher.ts";
import { type Leak, scopeOfPath, scopeOfPlace } from "./leak.ts";
import { endAtNextString, isBuiltByRust } from "./rust_strings.ts";
import { LOOK_AHEAD, LOOK_BEHIND, type Place, surroundingsOf } from "./surroundings.ts";

const MAX_CANDIDATES = 2_000_000;

export interface LeakSearch {
  readonly rules: readonly LeakRule[];
  /** For the rules' markers, in their order. */
  readonly searcher: Searcher;
  readonly file: string;
  readonly member: string | null;
  /** A section could not be searched; the others still are. */
  onFailure(reason: string): void;
}

interface Finding {
  readonly leak: Leak;
  readonly region: Section;
  /** Of the path, in bytes. */
  readonly size: number;
  readonly needs: Candidate["needs"];
}

export function findLeaks(binary: Binary, search: LeakSearch): Leak[] {
  const regions = regionsOf(binary);
  const plain = regions.filter((region) => !region.compression);
  const findings: Finding[] = [];
  searchRegions(binary, binary.reader, plain, search, findings);
  for (const section of regions.filter((region) => region.compression)) {
    try {
      const contents = Reader.of(sectionContents(binary, section));
      searchRegions(binary, contents, [{ ...section, offset: 0, size: contents.size }], search, findings);
    } catch (thrown) {
      search.onFailure(reasonOf(thrown));
    }
  }
  let isRust: boolean | undefined;
  const checkRust = (): boolean => isRust ??= isBuiltByRust(binary, plain);
  return endAtNextString(binary, confirmed(findings, checkRust), checkRust);
}

function confirmed(findings: readonly Finding[], isRust: () => boolean): Leak[] {
  const standsAlone = ({ needs }: Finding): boolean => !needs || needs.includes("rust") && isRust();
  const roots = new Set(findings.filter(standsAlone).map(({ leak }) => leak.root));
  const leaks: Leak[] = [];
  let previous: Finding | undefined;
  for (const finding of findings) {
    const { leak, needs, region } = finding;
    if (!standsAlone(finding) && !(needs!.includes("company") && roots.has(leak.root))) continue;
    if (previous?.region === region && leak.offset < previous.leak.offset + previous.size) continue;
    leaks.push(leak);
    previous = finding;
  }
  return leaks;
}

function searchRegions(
  binary: Binary,
  reader: Reader,
  regions: readonly Section[],
  { rules, searcher, file, member }: LeakSearch,
  findings: Finding[],
): void {
  let pathEnd = 0;
  let place: Place & { region: Section } | undefined;
  searcher.searchRegions(reader, regions, binary.bigEndian, ({ text, encoding }, offset, region) => {
    if (offset < pathEnd) return;
    if (place?.region !== region) {
      const scope = scopeOfPlace(region.name, member ?? file);
      const isInSection = binary.format !== "raw" && binary.format !== "packed";
      place = { region, scope, isInSection, isAmongStrings: /str(?:\.dwo)?$|covmap/.test(region.name ?? "") };
    }
    const start = Math.max(region.offset, offset - LOOK_BEHIND * encoding.width);
    const bytes = searcher.peek(reader, start, Math.min(endOf(region), offset + LOOK_AHEAD * encoding.width));
    const found = rules[text]!.judge(surroundingsOf(bytes, offset - start, encoding, place));
    if (!found) return;
    const pathStart = offset - encodedSize(found.lead, encoding);
    const size = encodedSize(found.path, encoding);
    // A doubtful path may be dropped, and must not hide a certain one that begins inside it.
    if (!found.needs) pathEnd = pathStart + size;
    const leak: Leak = {
      file,
      member,
      section: region.name,
      offset: reader.base + pathStart,
      compressed: region.compression !== undefined,
      encoding: encoding.name,
      scope: place.scope ?? scopeOfPath(found.path, region.name, binary),
      path: found.path,
      root: found.root,
    };
    if (findings.push({ leak, region, size, needs: found.needs }) > MAX_CANDIDATES) {
      throw new FormatError(`more than ${MAX_CANDIDATES} paths, which is the limit`);
    }
  });
}
