// The leaks in one binary, without its members.
import { reasonOf } from "../../host/mod.ts";
import { type Candidate, encodedSize, isSourceFile } from "../../paths/mod.ts";
import { type Binary, endOf, type Section } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import type { OpenSection } from "../formats/dwarf_units.ts";
import { regionsOf } from "../formats/regions.ts";
import { FormatError } from "../io/errors.ts";
import type { Place } from "../io/names.ts";
import { Reader } from "../io/reader.ts";
import { type BuildFolder, buildFoldersOf } from "./build_folders.ts";
import { type Leak, scopeOfPath } from "./leak.ts";
import { isAfterFlag, isBuiltByGo, isPythonBytecode, isSanitized, type Producer } from "./producer.ts";
import type { RuleBook, RuleSet } from "./rule_book.ts";
import { endAtNextString, isBuiltByRust } from "./rust_strings.ts";
import { LOOK_AHEAD, LOOK_BEHIND, type Setting, settingOf, surroundingsOf } from "./surroundings.ts";

const MAX_CANDIDATES = 2_000_000;

interface Finding {
  readonly leak: Leak;
  readonly region: Section;
  /** Of the path, in bytes. */
  readonly size: number;
  readonly needs: Candidate["needs"];
}

/** `onFailure` hears of a section that could not be searched; the others still are. */
export function findLeaks(binary: Binary, place: Place, book: RuleBook, onFailure: (reason: string) => void): Leak[] {
  const regions = regionsOf(binary);
  const opened = new Map<Section, Reader>();
  const open: OpenSection = (section) => {
    if (!section.compression) return binary.reader.slice(section.offset, section.size, `section ${section.name}`);
    if (!opened.has(section)) opened.set(section, Reader.of(sectionContents(binary, section)));
    return opened.get(section)!;
  };
  let folders = book.learnsFolders && binary.format !== "raw" ? buildFoldersOf(binary, open) : undefined;
  const rules = book.rulesFor(folders?.map(({ folder }) => folder) ?? []);

  const plain = regions.filter((region) => !region.compression);
  const findings: Finding[] = [];
  searchRegions(binary, place, binary.reader, plain, rules, findings);
  for (const section of regions.filter((region) => region.compression)) {
    try {
      const contents = open(section);
      searchRegions(binary, place, contents, [{ ...section, offset: 0, size: contents.size }], rules, findings);
    } catch (thrown) {
      onFailure(reasonOf(thrown));
    }
    opened.delete(section);
  }
  if (findings.length === 0 && !folders?.length) return [];
  let isRust: boolean | undefined;
  const checkRust = (): boolean => isRust ??= isBuiltByRust(binary, plain);
  const leaks = endAtNextString(binary, confirmed(findings, checkRust), checkRust);
  if (folders) leaks.push(...missedFolders(binary, place, folders, leaks));
  if (leaks.some(({ scope }) => scope === "debuginfo")) folders ??= buildFoldersOf(binary, open);
  return leaks.length ? withProducers(binary, leaks, folders ?? []) : leaks;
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

/** A build folder is a leak whatever the search made of the bytes around it. */
function missedFolders(binary: Binary, place: Place, folders: readonly BuildFolder[], leaks: readonly Leak[]): Leak[] {
  if (folders.length === 0) return [];
  const reported = new Set(leaks.map(({ path }) => path));
  const isReported = (text: string): boolean => reported.has(text) || reported.has(text.replace(/^\/+/, "/"));
  return folders.filter(({ source }) => !isReported(source.text)).map(({ folder, source }) => ({
    ...place,
    section: source.section.name,
    offset: source.offset + (source.section.compression ? 0 : binary.reader.base + source.section.offset),
    compressed: source.section.compression !== undefined,
    encoding: "utf-8",
    scope: "debuginfo",
    path: source.text,
    root: folder,
  }));
}

function withProducers(binary: Binary, leaks: readonly Leak[], folders: readonly BuildFolder[]): Leak[] {
  const ofFile = isPythonBytecode(binary) ? "python" : isBuiltByGo(binary) ? "go" : undefined;
  const ofFolder = new Map(folders.map(({ folder, producer }) => [folder, producer]));
  const ofUnits = new Set(ofFolder.values());
  let hasSanitizer: boolean | undefined;
  const producerOf = ({ scope, path }: Leak): Producer | undefined => {
    if (ofFile === "python") return path.endsWith(".py") ? ofFile : undefined;
    if (ofFile) return scope !== "other" || isSourceFile(path) ? ofFile : undefined;
    if (scope === "debuginfo") return ofFolder.get(path) ?? (ofUnits.size === 1 ? [...ofUnits][0] : undefined);
    return scope === "macro" && !path.endsWith(".rs") && (hasSanitizer ??= isSanitized(binary))
      ? "sanitizer"
      : undefined;
  };
  return leaks.map((leak) => {
    const producer = leak.producer ? undefined : producerOf(leak);
    return producer ? { ...leak, producer } : leak;
  });
}

function searchRegions(
  binary: Binary,
  place: Place,
  reader: Reader,
  regions: readonly Section[],
  { rules, searcher }: RuleSet,
  findings: Finding[],
): void {
  let pathEnd = 0;
  let current: { region: Section; setting: Setting } | undefined;
  searcher.searchRegions(reader, regions, binary.bigEndian, ({ text, encoding }, offset, region) => {
    if (offset < pathEnd) return;
    if (current?.region !== region) {
      current = { region, setting: settingOf(binary, region, place.member ?? place.file) };
    }
    const start = Math.max(region.offset, offset - LOOK_BEHIND * encoding.width);
    const bytes = searcher.peek(reader, start, Math.min(endOf(region), offset + LOOK_AHEAD * encoding.width));
    const seen = surroundingsOf(bytes, offset - start, encoding, current.setting);
    const found = rules[text]!.judge(seen);
    if (!found) return;
    const pathStart = offset - encodedSize(found.lead, encoding);
    const size = encodedSize(found.path, encoding);
    // A doubtful path may be dropped, and must not hide a certain one that begins inside it.
    if (!found.needs) pathEnd = pathStart + size;
    const leak: Leak = {
      ...place,
      section: region.name,
      offset: reader.base + pathStart,
      compressed: region.compression !== undefined,
      encoding: encoding.name,
      scope: current.setting.scope ?? scopeOfPath(found.path, region.name, binary),
      path: found.path,
      root: found.root,
    };
    const isInFlag = isAfterFlag(seen.before.slice(0, seen.before.length - found.lead.length));
    findings.push({ leak: isInFlag ? { ...leak, producer: "flag" } : leak, region, size, needs: found.needs });
    if (findings.length > MAX_CANDIDATES) {
      throw new FormatError(`more than ${MAX_CANDIDATES} paths, which is the limit`);
    }
  });
}
