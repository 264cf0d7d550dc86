// Finds the baked files of a project by reading its folder, not by compiling it, so that no `cfg` can hide one.
import { dirname, join, resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { kindOfPath, reasonOf } from "../../host/mod.ts";
import { shownPath } from "./outputs.ts";
import { textOf } from "./project_view.ts";
import { type BakedText, parseBaked } from "./record.ts";
import { sitesIn } from "./sites.ts";

/** The marks of folders that hold build output or other people's code. */
const FOREIGN_MARKS = ["CACHEDIR.TAG", ".cargo-checksum.json"];

export interface BakedFile {
  /** Absolute. */
  readonly path: string;
  /** Null if the file is missing, or kiln did not write it. */
  readonly text: BakedText | null;
  /** Whether the text of any source file includes it. */
  readonly isIncluded: boolean;
  /** The applied item that includes it: a source file, and an offset into that. */
  readonly site: { readonly path: string; readonly offset: number } | null;
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw new InputError(`cannot read \`${shownPath(path)}\`: ${reasonOf(thrown)}`);
  }
}

function* rustFiles(folder: string): Generator<string> {
  const entries = reading(folder, () => [...Deno.readDirSync(folder)]).sort((a, b) => a.name < b.name ? -1 : 1);
  for (const { name, isDirectory } of entries) {
    const path = join(folder, name);
    if (!isDirectory && name.endsWith(".rs")) yield path;
    if (!isDirectory || name.startsWith(".") || name === "node_modules") continue;
    const isOutput = name === "target" && entries.some((entry) => entry.name === "Cargo.toml");
    if (!isOutput && !FOREIGN_MARKS.some((mark) => kindOfPath(join(path, mark)))) yield* rustFiles(path);
  }
}

/** Those in or below `folder`, and those that its sources include, whatever their place or extension. */
export function findBakedFiles(folder: string): BakedFile[] {
  const texts = new Map<string, BakedText>();
  const sites: [included: string, BakedFile["site"]][] = [];
  const paths = new Set(rustFiles(resolve(folder)));
  const includes = new Set<string>();
  for (const path of paths) {
    const isFile = kindOfPath(path) && Deno.statSync(path).isFile;
    const saved = isFile && textOf(reading(path, () => Deno.readFileSync(path)));
    if (!saved) continue;
    const text = parseBaked(shownPath(path), saved);
    if (text) texts.set(path, text);
    else {
      for (const [, included] of saved.matchAll(/\binclude!\s*[({[]\s*"([^"\\\0]+)"/g)) {
        const file = resolve(dirname(path), included!);
        paths.add(file);
        includes.add(file);
      }
      for (const { included, lo } of sitesIn(saved)) {
        sites.push([resolve(dirname(path), included), { path, offset: lo }]);
      }
    }
  }
  const applied = sites.map(([path, site]) => ({ path, text: texts.get(path) ?? null, site, isIncluded: true }));
  const others = [...texts].filter(([path]) => !sites.some(([included]) => included === path));
  return [...applied, ...others.map(([path, text]) => ({ path, text, site: null, isIncluded: includes.has(path) }))];
}
