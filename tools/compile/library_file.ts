// Moves the embedded Rust library and the codecs out of the bundles, into the files that lazy_library.js and
// lazy_codecs.js read.
import { join, toFileUrl } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { codecSources } from "../../generated/codecs.ts";
import { LIBRARY } from "../../generated/library.ts";
import { ROOT } from "../build_steps/step.ts";

/** Writes the files into `folder`, and returns the path of an import map that puts them to use. */
export async function writeLibraryFile(folder: string, work: string): Promise<string> {
  const bodies: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const shape = JSON.stringify(LIBRARY, (key, value) => {
    if (Array.isArray(value)) throw new Error(`the library may hold only text and records, but \`${key}\` is a list`);
    if (typeof value !== "string") return value;
    bodies.push(new TextEncoder().encode(value));
    return [size, size += bodies.at(-1)!.length];
  });
  Deno.writeTextFileSync(join(folder, "library.json"), shape);
  Deno.writeFileSync(join(folder, "library.txt"), await new Blob(bodies).bytes());
  Deno.writeTextFileSync(join(folder, "codecs.json"), JSON.stringify(codecSources()));

  const url = (path: string): string => toFileUrl(join(ROOT, path)).href;
  const imports = {
    ...config.imports,
    [url("generated/library.ts")]: url("tools/compile/lazy_library.js"),
    [url("generated/codecs.ts")]: url("tools/compile/lazy_codecs.js"),
  };
  Deno.writeTextFileSync(join(work, "import_map.json"), JSON.stringify({ imports }));
  return join(work, "import_map.json");
}
