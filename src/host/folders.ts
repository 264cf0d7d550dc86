// The names of folders on this machine.
import { dirname, join } from "@std/path";
import { type PrefixPair, stripPrefix, TRIMMED_ROOT } from "../paths/mod.ts";
import { unlessRefused } from "./system_errors.ts";

export function realPath(path: string): string | undefined {
  return unlessRefused(() => Deno.realPathSync(path));
}

export function isUnder(path: string, folder: string): boolean {
  return stripPrefix(path, folder) !== null;
}

/** An absolute folder as given, without symbolic links, and by way of `$PWD`: gcc records that, rustc the real one. */
export function spellingsOf(folder: string): string[] {
  const real = realPath(folder) ?? folder;
  const spellings = new Set([real, folder]);
  for (
    let logical = Deno.env.get("PWD") ?? "";
    logical.startsWith("/") && logical !== "/";
    logical = dirname(logical)
  ) {
    const below = stripPrefix(real, realPath(logical) ?? "");
    if (below === null || join(logical, below) === real) continue;
    spellings.add(join(logical, below));
    break;
  }
  return [...spellings];
}

/** The root of the file system says nothing about the builder, and is a prefix of too much. */
export function pairsFor(folder: string, to: string): PrefixPair[] {
  return spellingsOf(folder).filter((from) => from !== "/").reverse().map((from) => ({ from, to }));
}

export function workingFolderPairs(): PrefixPair[] {
  return pairsFor(Deno.cwd(), TRIMMED_ROOT);
}
