// What `kiln build` keeps between runs. It lies in the user's cache, so that no package or install step picks it up.
import { basename, join } from "@std/path";
import { InputError } from "../diagnostics/mod.ts";
import { unlessRefused } from "../host/mod.ts";

/** Two FNV-style hashes of 32 bits: enough to tell one user's settings apart, without the cost of loading a library. */
export function digest(text: string): string {
  let low = 0x811c9dc5, high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ high >>> 15 ^ low, 0x85ebca6b);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** The wrappers' folder goes into `PATH` and `CC`, which are divided at colons and at spaces. */
function cacheFolders(): string[] {
  const home = Deno.env.get("HOME");
  const cache = Deno.env.get("XDG_CACHE_HOME") || home && join(home, ".cache");
  const temporary = [Deno.env.get("TMPDIR") || "/tmp", "/tmp"].map((folder) => join(folder, `kiln-${Deno.uid()}`));
  return [...cache ? [join(cache, "kiln")] : [], ...temporary].filter((folder) => /^\/[^\s:]*$/.test(folder));
}

function isOurs(cache: string): boolean {
  return unlessRefused(() => Deno.lstatSync(cache).uid === Deno.uid() && Deno.statSync(cache).uid === Deno.uid()) ??
    false;
}

function stateFolderIn(cache: string, root: string): string {
  return join(cache, "builds", `${basename(root).replace(/[^\w.-]/g, "_").slice(0, 40)}-${digest(root)}`);
}

/** Where the state of builds in `root` may be. Others can write to the temporary folder, so a cache must be ours. */
export function stateFoldersOf(root: string): string[] {
  return cacheFolders().filter(isOurs).map((cache) => stateFolderIn(cache, root));
}

export function makeStateFolder(root: string): string {
  for (const cache of cacheFolders()) {
    const folder = stateFolderIn(cache, root);
    const isMade = unlessRefused(() => {
      Deno.mkdirSync(cache, { recursive: true, mode: 0o700 });
      if (isOurs(cache)) Deno.mkdirSync(folder, { recursive: true });
      return isOurs(cache);
    });
    if (isMade) return folder;
  }
  throw new InputError(
    "there is no folder for kiln's compiler wrappers",
    "set XDG_CACHE_HOME to one that you can write",
  );
}
