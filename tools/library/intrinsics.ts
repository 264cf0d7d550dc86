// Writes the library's tables of processor intrinsics from the active toolchain's reference.
import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";
import { outputOf, run } from "../corpus/packages.ts";
import { type Page, referenceFolder, stablePages } from "./reference.ts";

const WIDTH = 120;

/** A module, and the one whose items it includes. */
const ARCHITECTURES = [["x86", null], ["x86_64", "x86"], ["aarch64", null], ["wasm32", null]] as const;

/** kiln has no `f16`, and so leaves out what has such lanes. */
const HALF_FLOATS = /\b(f16|__m\d+h|float16x\w+)\b/;
const X86_LANES: Readonly<Record<string, string>> = { "": "f32", d: "f64", i: "i64", bh: "u16" };

/** The size in bytes and the lane type of a vector with private fields, both of which its name tells. */
function shapeOf(name: string): [size: number, lane: string] {
  const x86 = /^__m(\d+)(\w*)$/.exec(name);
  if (x86) return [Number(x86[1]) / 8, X86_LANES[x86[2]!]!];
  const neon = /^([iufp])[a-z]+(\d+)x(\d+)_t$/.exec(name);
  if (neon) return [Number(neon[2]) * Number(neon[3]) / 8, neon[1]!.replace("p", "u") + neon[2]];
  if (name === "v128") return [16, "i32"];
  throw new Error(`the lanes of \`${name}\` are unknown`);
}

/** The reference hides some values behind `_`. rustc tells them, if it can build for the architecture. */
function hiddenValues(architecture: string, pages: readonly Page[]): Map<string, string> {
  const names = pages.filter(({ declaration }) => declaration.includes("= _;")).map(({ name }) => name);
  if (names.length === 0) return new Map();
  const module = architecture === "x86" ? "x86_64" : architecture;
  const folder = Deno.makeTempDirSync();
  const prints = names.map((name) => `println!("{}", std::arch::${module}::${name});`);
  Deno.writeTextFileSync(join(folder, "main.rs"), `fn main() { ${prints.join("")} }`);
  outputOf(run("rustc", ["main.rs"], folder));
  const values = outputOf(run(join(folder, "main"), [], folder)).split("\n");
  Deno.removeSync(folder, { recursive: true });
  return new Map(names.map((name, index) => [name, values[index]!]));
}

function typeOrConstant({ kind, name, declaration }: Page, values: ReadonlyMap<string, string>): string {
  const oneLine = declaration.replace(/ ?\/\/.*/, "").replace("= _;", `= ${values.get(name)};`);
  if (kind !== "struct") return oneLine;
  if (!declaration.includes("private fields")) {
    return `#[derive(Clone, Copy, Debug${orderOf(name)})] #[repr(C)] ${oneLine}`;
  }
  const [size, lane] = shapeOf(name);
  return `vectors! { ${name} ${size} (${Array(size * 8 / Number(lane.slice(1))).fill(lane).join(", ")}) }`;
}

function orderOf(struct: string): string {
  return struct === "CpuidResult" ? ", PartialEq, Eq, PartialOrd, Ord" : "";
}

/** What stands before and after a function's name, without the names of its parameters. */
function rowOf({ name, declaration, availability }: Page, architecture: string): string {
  const [, qualifiers, generics = "", list, output] = /^(.*?fn) \w+(?:<(.*?)>)?\((.*?)\)( ->.*)?$/.exec(declaration) ??
    [];
  if (list === undefined) throw new Error(`cannot read the signature of \`${name}\`: ${declaration}`);
  const params = list ? list.split(", ") : [];
  const typeOf = (param: string): string => param.slice(param.indexOf(": ") + 2);
  const positions = params.flatMap((param, position) => param.startsWith("const ") ? [position] : []);
  const constants = [...generics ? generics.split(", ") : [], ...positions.map((position) => params[position]!)]
    .map((param, index) => `const C${index}: ${typeOf(param)}`);
  const values = params.filter((param) => !param.startsWith("const ")).map((param) => `_: ${typeOf(param)}`);
  // On WebAssembly a function that enables a feature is safe to call.
  const needsFeature = architecture !== "wasm32" && availability.replace(/\(.*?\)/g, "").includes("target feature");
  const before = [
    ...needsFeature ? ["#[target_feature]"] : [],
    ...positions.length > 0 ? [`#[const_arguments(${positions.join(" ")})]`] : [],
    qualifiers,
  ];
  const after = `${constants.length > 0 ? `<${constants.join(", ")}>` : ""}(${values.join(", ")})${output ?? ""}`;
  return `[${before.join(" ")}] [${after}]`;
}

function wrapped(row: string, names: readonly string[]): string {
  const lines = [row];
  for (const name of names) {
    if (lines.at(-1)!.length + name.length + 2 > WIDTH) lines.push(` ${name}`);
    else lines[lines.length - 1] += ` ${name}`;
  }
  return `${lines.join("\n")};`;
}

function moduleText(architecture: string, base: string | null, pages: readonly Page[]): string {
  const rows = Map.groupBy(pages.filter(({ kind }) => kind === "fn"), (page) => rowOf(page, architecture));
  const values = hiddenValues(architecture, pages);
  return [
    "//! Written by `deno task library intrinsics`.\n",
    ...base ? [`pub use super::${base}::*;`] : [],
    "pub use functions::*;\n",
    ...pages.filter(({ kind }) => kind !== "fn").map((page) => typeOrConstant(page, values)),
    "\nmod functions {\nuse super::*;\nuse crate::sync::atomic::Ordering;\nsignatures! {",
    ...Array.from(rows, ([row, group]) => wrapped(row, group.map(({ name }) => name))),
    "}\n}\n",
  ].join("\n");
}

export function writeIntrinsics(): void {
  const reference = join(referenceFolder(), "core/arch");
  const written = new Map<string | null, Set<string>>();
  for (const [architecture, base] of ARCHITECTURES) {
    const pages = stablePages(join(reference, architecture)).filter(({ kind, name, declaration }) =>
      kind !== "macro" && !HALF_FLOATS.test(declaration) && !written.get(base)?.has(name)
    );
    written.set(architecture, new Set(pages.map(({ name }) => name)));
    const path = join(ROOT, "src/rust/library/arch", `${architecture}.rs`);
    Deno.writeTextFileSync(path, moduleText(architecture, base, pages));
    console.log(`${architecture}: ${pages.length} items`);
  }
}
