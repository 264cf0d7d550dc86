// The rules: that imports point one way, that no files import each other at run time, and that the core does no I/O.
import { dirname, join } from "@std/path";

/** A folder may import from the folders of later rows, and not from the others of its own row. */
const LAYERS = [["cli"], ["build"], ["eval", "binary"], ["rust"], ["diagnostics"], ["paths"]];
const RUST_STAGES = [["collect"], ["checks"], ["mir"], ["layout", "captures"], ["infer"], ["types"], ["resolve"], [
  "expand",
], ["syntax"]];
const WITHOUT_IO = /^src\/(rust|paths|diagnostics)\//;
const MOST_LINES = 600;

interface Import {
  readonly target: string;
  readonly isTypeOnly: boolean;
  readonly isDynamic: boolean;
}

function importsOf(path: string, text: string): Import[] {
  const statements = /^(?:import|export)( type)?\s[^;"]*?(?:from )?"(\.[^"]+)";|\b(import)\("(\.[^"]+)"\)/gm;
  return [...text.matchAll(statements)].map(([, type, from, dynamic, loaded]) => ({
    target: join(dirname(path), from ?? loaded!).replaceAll("\\", "/"),
    isTypeOnly: type !== undefined,
    isDynamic: dynamic !== undefined,
  }));
}

/** Whether an import goes against `order`, which ranks the folders directly under `base`. */
function goesUp(order: readonly string[][], base: string, from: string, to: string): boolean {
  const folders = [from, to].map((path) => path.startsWith(base) ? path.slice(base.length).split("/")[0]! : "");
  const [source, target] = folders.map((folder) => order.findIndex((row) => row.includes(folder)));
  return folders[0] !== folders[1] && source! >= 0 && target! >= 0 && target! <= source!;
}

/** Source reaches nothing outside `src/` but what the build generates, and never goes through the library's face. */
function strays(from: string, to: string): boolean {
  return from.startsWith("src/") && (to === "src/mod.ts" || !/^(src|generated)\//.test(to));
}

function hasNoRank(path: string): boolean {
  const [, layer, stage] = /^src\/(\w+)\/(?:(\w+)\/)?/.exec(path) ?? [];
  if (layer === "rust" && stage) return !RUST_STAGES.flat().includes(stage);
  return layer !== undefined && !LAYERS.flat().includes(layer);
}

function directionFaults(path: string, imports: readonly Import[]): string[] {
  return imports
    .filter(({ target, isTypeOnly }) =>
      strays(path, target) || goesUp(LAYERS, "src/", path, target) ||
      (path.startsWith("src/binary/") && target.startsWith("src/rust/")) ||
      (!isTypeOnly && goesUp(RUST_STAGES, "src/rust/", path, target))
    )
    .map(({ target }) => `${path} must not import ${target}`);
}

function cycleFaults(graph: ReadonlyMap<string, readonly Import[]>): string[] {
  const faults: string[] = [];
  const finished = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) faults.push(`import cycle: ${[...trail.slice(trail.indexOf(path)), path].join(" -> ")}`);
    else if (!finished.has(path)) {
      for (const { target, isTypeOnly, isDynamic } of graph.get(path) ?? []) {
        if (!isTypeOnly && !isDynamic) visit(target, [...trail, path]);
      }
      finished.add(path);
    }
  };
  for (const path of graph.keys()) visit(path, []);
  return faults;
}

/** `files` holds the text of each source file, by its path in the repository. */
export function structureFaults(files: ReadonlyMap<string, string>): string[] {
  const graph = new Map<string, Import[]>();
  const faults: string[] = [];
  for (const [path, text] of files) {
    graph.set(path, importsOf(path, text));
    faults.push(...directionFaults(path, graph.get(path)!));
    if (hasNoRank(path)) faults.push(`${path} is in a folder that has no place in the order of imports`);
    if (WITHOUT_IO.test(path) && /\b(Deno|console)\.\w+/.test(text)) faults.push(`${path} must do no I/O`);
    if (text.split("\n").length > MOST_LINES + 1) faults.push(`${path} has over ${MOST_LINES} lines`);
  }
  return faults.concat(cycleFaults(graph));
}
