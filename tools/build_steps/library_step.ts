// Embeds the Rust library as text, with the index that lets a run load only the parts it needs.
import { join } from "@std/path";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { SourceMap } from "../../src/diagnostics/source_map.ts";
import type { EmbeddedLibrary } from "../../src/rust/resolve/library.ts";
import { type BuildStep, filesUnder, ROOT, toAscii, writeGenerated } from "./step.ts";

const FOLDER = "src/rust/library";
const MOST_WARNINGS = 20;

function warn(faults: readonly Diagnostic[], sources: SourceMap): void {
  for (const { span, message } of faults.slice(0, MOST_WARNINGS)) {
    const file = sources.fileAt(span.lo);
    console.error(`warning: ${file?.path}:${file?.lineColumn(span.lo).line}: ${message}`);
  }
  if (faults.length > MOST_WARNINGS) console.error(`warning: ${faults.length - MOST_WARNINGS} more in the library`);
}

async function run(): Promise<void> {
  // Imported late, so that a build with nothing to do does not load the front end.
  const { buildLibraryIndex } = await import("../../src/rust/resolve/library_index.ts");
  const { standaloneResolver } = await import("../../src/rust/resolve/standalone.ts");
  const files = Object.fromEntries(
    filesUnder(FOLDER).filter((path) => path.endsWith(".rs"))
      .map((path) => [path.slice(FOLDER.length + 1), Deno.readTextFileSync(join(ROOT, path)).replaceAll("\r\n", "\n")]),
  );
  const resolver = standaloneResolver({ files, index: null }, { readBytes: () => null });
  const faults: Diagnostic[] = [];
  const library: EmbeddedLibrary = { files, index: buildLibraryIndex(resolver, faults) };
  warn([...new Set([...resolver.itemDiagnostics(resolver.library), ...faults])], resolver.session.sources);
  const literal = toAscii(JSON.stringify(library, null, 1));
  writeGenerated(
    "library.ts",
    `import type { EmbeddedLibrary } from "../src/rust/resolve/library.ts";\n` +
      `export const LIBRARY: EmbeddedLibrary = ${literal};\n`,
  );
}

export default { inputs: [FOLDER, "src/rust/resolve", "src/rust/expand", "src/rust/syntax"], run } satisfies BuildStep;
