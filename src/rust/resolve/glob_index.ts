// Which of a module's many glob imports may bring a name. Asking each of them for each name would be quadratic.
import { sessionCache } from "../query.ts";
import { append, type Container, type Import, isWithin, MACROS, type Module, type Namespace } from "./modules.ts";

/** Fewer are not worth an index. */
const MANY_GLOBS = 16;
/** Of those that one glob leads to through further globs. */
const MAX_SOURCES = 32;

/** Holds positions in the module's `globs`. */
interface GlobIndex {
  readonly count: number;
  readonly byName: ReadonlyMap<string, number[]>;
  /** Those whose names cannot be listed yet, or not cheaply. */
  readonly open: readonly number[];
}

type SourceOf = (glob: Import) => Container | { readonly kind: "broken" } | null;

/** By the module's cache of what its globs gave, which is dropped when macros add to it. */
const indices = sessionCache<object, GlobIndex>();

/** In their order; never leaves out one that has the name. */
export function globsThatMayHave(module: Module, name: string, namespace: Namespace, sourceOf: SourceOf): Import[] {
  const { globs, crate, globCache } = module;
  const key = globCache[namespace];
  if (globs.length < MANY_GLOBS || crate.isLibrary || !key) return globs;
  let index = indices(crate.session).get(key);
  if (index?.count !== globs.length) {
    // Inside another import, or while macros are expanded, what a glob leads to may not be final.
    if (crate.context.clock.depth > 0) return globs;
    indices(crate.session).set(key, index = buildIndex(module, namespace, sourceOf));
  }
  return [...index.byName.get(name) ?? [], ...index.open].sort((a, b) => a - b).map((position) => globs[position]!);
}

function buildIndex(module: Module, namespace: Namespace, sourceOf: SourceOf): GlobIndex {
  const byName = new Map<string, number[]>();
  const open: number[] = [];
  const globs = [...module.globs];
  globs.forEach((glob, position) => {
    const names = namesBehind(module, glob, namespace, sourceOf);
    if (!names) open.push(position);
    else for (const name of names) append(byName, name, position);
  });
  return { count: globs.length, byName, open };
}

/** Null unless they are all known. */
function namesBehind(importer: Module, first: Import, namespace: Namespace, sourceOf: SourceOf): Set<string> | null {
  const names = new Set<string>();
  const sources = new Set([sourceOf(first)]);
  for (const source of sources) {
    if (!source || source.kind === "broken" || source === importer || sources.size > MAX_SOURCES) return null;
    if (source.kind === "adt") {
      for (const { name } of source.variants) names.add(name);
      continue;
    }
    // Macros that are exported anywhere in a crate arrive at its root.
    if (source.load || source.deferrals || source.crate.isLibrary || (namespace === MACROS && !source.outer)) {
      return null;
    }
    for (const name of [...source.names[namespace].keys(), ...source.imports.keys()]) names.add(name);
    for (const glob of source.globs) if (isWithin(importer, glob.reach)) sources.add(sourceOf(glob));
  }
  return names;
}
