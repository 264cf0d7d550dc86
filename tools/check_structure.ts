// Checks that imports point one way, that no files import each other at run time, and that the core does no I/O.
import { dirname, join } from "@std/path";
import { filesUnder, ROOT } from "./build_steps/step.ts";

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

function directionFaults(path: string, imports: readonly Import[]): string[] {
  return imports
    .filter(({ target, isTypeOnly }) =>
      goesUp(LAYERS, "src/", path, target) || (path.startsWith("src/binary/") && target.startsWith("src/rust/")) ||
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

const graph = new Map<string, Import[]>();
const faults: string[] = [];
for (const path of filesUnder("src").filter((path) => /(?<!_test|\.d)\.ts$/.test(path))) {
  const text = Deno.readTextFileSync(join(ROOT, path));
  graph.set(path, importsOf(path, text));
  faults.push(...directionFaults(path, graph.get(path)!));
  if (WITHOUT_IO.test(path) && /\b(Deno|console)\.\w+/.test(text)) faults.push(`${path} must do no I/O`);
  if (text.split("\n").length > MOST_LINES + 1) faults.push(`${path} has over ${MOST_LINES} lines`);
}
faults.push(...cycleFaults(graph));
console.log(faults.join("\n") || `the structure of ${graph.size} source files is in order`);
Deno.exit(faults.length ? 1 : 0);
