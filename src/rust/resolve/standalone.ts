// A resolver with no evaluator behind it, for the build step that indexes the library and for tests.
import { SourceMap } from "../../diagnostics/mod.ts";
import type { CrateInput, FileReader, Session } from "../session.ts";
import { referenceTarget } from "../target_spec.ts";
import type { EmbeddedLibrary } from "./library.ts";
import { NameResolver } from "./resolver.ts";

export function standaloneResolver(
  library: EmbeddedLibrary,
  files: FileReader,
  selected: readonly CrateInput[] = [],
): NameResolver {
  const session: Partial<Session> = {
    sources: new SourceMap(),
    files,
    selected,
    state: new Map(),
    target: referenceTarget(),
    options: { overflowChecks: true, allowsConstPrinting: false, stopsAtUnsafety: true, macroPath: (path) => path },
  };
  const resolver = new NameResolver(session as Session, library);
  Object.assign(session, { resolver });
  return resolver;
}
