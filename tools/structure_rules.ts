// The rules: imports point one way and enter a folder by its door, no files import each other at run time, state has
// an owner, and each kind of access to the outside stays where it belongs.
import { dirname, join } from "@std/path";

/** A folder may import from the folders of later rows, and not from the others of its own row. */
const LAYERS = [
  ["cli"],
  ["lsp"],
  ["jobs"],
  ["project"],
  ["trim"],
  ["eval", "binary"],
  ["rust", "host"],
  ["diagnostics"],
  ["paths"],
];
const RUST_STAGES = [
  ["collect"],
  ["checks"],
  ["mir"],
  ["layout", "captures"],
  ["infer"],
  ["types"],
  ["resolve"],
  ["expand"],
  ["syntax"],
];
/** Pairs that the order would allow. */
const STRANGERS = [["binary", "rust"], ["eval", "host"]];

/** Ways into a folder beside its `mod.ts`, for code that only some runs load. */
const SIDE_DOORS = [
  "src/jobs/bake/mod.ts",
  "src/jobs/editor/mod.ts",
  "src/jobs/profile/mod.ts",
  "src/trim/verify.ts",
  "src/trim/cargo_config.ts",
  "src/trim/state.ts",
];

/** What the files that match `where` must not contain. */
const BANS: readonly { where: RegExp; what: RegExp; fault: string }[] = [
  { where: /^src\/(eval|rust|paths|diagnostics)\//, what: /\b(Deno|console)\.\w+/, fault: "must do no I/O" },
  {
    where: /^(main\.ts|src\/)/,
    what:
      /(?<![.\w])(fetch\(|new (WebSocket|WebTransport|EventSource))|\bDeno\.(connect|listen|serve|resolveDns|startTls|createHttpClient|Quic|openKv)|"node:(net|tls|dns|dgram|https?|http2|inspector)\b|(from |import\()"https?:/,
    fault: "must open no connection",
  },
  {
    // The command line owns the process: its terminal, and its signals.
    where: /^src\/(?!cli\/)/,
    what: /^(export )?(let |var |const \w+(: [^=]+)? = new (Weak)?(Map|Set)(<.*>)?\(\);)/m,
    fault: "must keep its state in a session or a run, not in the module",
  },
  {
    where: /^src\/(?!eval\/machine\/|binary\/(search\/|codecs\/xz_decoder\.ts))/,
    what: /\.exports\b|\bWebAssembly\.Instance\b/,
    fault: "must leave WebAssembly's exports to its wrapper",
  },
];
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
      STRANGERS.some(([from, to]) => path.startsWith(`src/${from}/`) && target.startsWith(`src/${to}/`)) ||
      (!isTypeOnly && goesUp(RUST_STAGES, "src/rust/", path, target))
    )
    .map(({ target }) => `${path} must not import ${target}`);
}

/** A layer, or a stage of the front end. */
function folderOf(path: string): string | undefined {
  return /^src\/(?:rust\/)?\w+\//.exec(path)?.[0];
}

function doorFaults(path: string, imports: readonly Import[]): string[] {
  return imports.flatMap(({ target }) => {
    const folder = folderOf(target);
    const goesAround = path.startsWith("src/") && folder !== undefined && !path.startsWith(folder) &&
      target !== `${folder}mod.ts` && !SIDE_DOORS.includes(target);
    return goesAround ? [`${path} must reach ${target} through ${folder}mod.ts`] : [];
  });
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
    faults.push(...directionFaults(path, graph.get(path)!), ...doorFaults(path, graph.get(path)!));
    if (hasNoRank(path)) faults.push(`${path} is in a folder that has no place in the order of imports`);
    for (const { where, what, fault } of BANS) if (where.test(path) && what.test(text)) faults.push(`${path} ${fault}`);
    if (text.split("\n").length > MOST_LINES + 1) faults.push(`${path} has over ${MOST_LINES} lines`);
  }
  return faults.concat(cycleFaults(graph));
}
