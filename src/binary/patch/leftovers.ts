// The names of the files that a run puts beside the one it patches. They follow from its name, so that the next run
// finds what a killed one left.
import { unlessRefused } from "../../host/mod.ts";
import { folderOf, LEFTOVER_NAME, nameOf } from "../io/walk.ts";

/** A hash (FNV-1a), since the file's own name may already be as long as names can be. */
function stemOf(path: string): string {
  let hash = 0x811c9dc5;
  for (const character of nameOf(path)) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return `.kiln-${(hash >>> 0).toString(16)}`;
}

export function journalPath(path: string): string {
  return `${folderOf(path)}${stemOf(path)}.journal`;
}

export class PartialFiles {
  readonly #leftByFolder = new Map<string, string[]>();
  #count = 0;

  /** A fresh name beside `path`. The partial copies of it that earlier runs left are removed. */
  nameFor(path: string): string {
    const folder = folderOf(path);
    if (!this.#leftByFolder.has(folder)) {
      const names = unlessRefused(() => [...Deno.readDirSync(folder || ".")].map((entry) => entry.name)) ?? [];
      this.#leftByFolder.set(folder, names.filter((name) => LEFTOVER_NAME.test(name)));
    }
    const stem = stemOf(path);
    for (const name of this.#leftByFolder.get(folder)!) {
      if (name.startsWith(`${stem}-`)) unlessRefused(() => Deno.removeSync(folder + name));
    }
    return `${folder}${stem}-${Deno.pid}${String(this.#count++).padStart(7, "0")}.partial`;
  }
}
