// Derives a `Target` from rustc's description of one. Built-in and custom targets both come this way, and the tool
// that writes the table of built-in ones checks the derived cfgs against rustc's.
import { InputError } from "../diagnostics/mod.ts";
import type { Target } from "./target.ts";
import { TARGET_TABLE } from "./target_table.ts";

/** The part of a target JSON file that can change a value. */
export interface TargetSpec {
  readonly "data-layout": string;
  readonly arch: string;
  readonly os?: string;
  readonly env?: string;
  readonly abi?: string;
  readonly vendor?: string;
  readonly "target-family"?: string | readonly string[];
  readonly "panic-strategy"?: string;
  readonly "c-enum-min-bits"?: number | string;
  readonly "target-c-int-width"?: number | string;
  readonly "min-atomic-width"?: number | string;
  readonly "max-atomic-width"?: number | string;
  readonly "atomic-cas"?: boolean;
}

const ATOMIC_WIDTHS = [8, 16, 32, 64, 128];
const LARGEST_OBJECT_BITS: Readonly<Record<number, bigint>> = { 2: 15n, 4: 31n, 8: 61n };

function isPowerOfTwo(value: number): boolean {
  return Number.isInteger(value) && value > 0 && (value & value - 1) === 0;
}

/** Reads LLVM's data layout string, such as `E-p:32:32-i64:64`. What it does not mention has LLVM's default. */
function readDataLayout(text: string): Pick<Target, "pointerSize" | "isBigEndian" | "aligns"> {
  const int: Record<number, number> = { 1: 1, 2: 2, 4: 4, 8: 4 };
  const float: Record<number, number> = { 4: 4, 8: 8 };
  let [pointerSize, pointer] = [8, 8];
  for (const entry of text.split("-")) {
    const [, kind, width, numbers] = /^([pifa])(\d*):(.*)$/.exec(entry) ?? [];
    if (!kind || (kind === "p" && Number(width) !== 0)) continue;
    const [first = NaN, second = NaN] = numbers!.split(":").map((bits) => Number(bits) / 8);
    const align = kind === "p" ? second : kind === "a" ? first || 1 : first;
    // No built-in target pads bytes or structs, and layouts rely on that.
    if (!isPowerOfTwo(align) || (align > 1 && (kind === "a" || entry.startsWith("i8:")))) {
      throw new InputError(`the entry \`${entry}\` of its \`data-layout\` is not supported`);
    }
    if (kind === "p") [pointerSize, pointer] = [first, align];
    else if (kind !== "a") (kind === "i" ? int : float)[Number(width) / 8] = align;
  }
  int[16] ??= int[8]!;
  return { pointerSize, isBigEndian: text.split("-").includes("E"), aligns: { pointer, int, float } };
}

/** The widths at which there are atomic loads and stores, as cfgs spell them. */
function atomicWidths(spec: TargetSpec, pointerBits: number): string[] {
  const [least, most] = [Number(spec["min-atomic-width"] ?? 8), Number(spec["max-atomic-width"] ?? pointerBits)];
  const widths = ATOMIC_WIDTHS.filter((width) => least <= width && width <= most);
  return [...widths.map(String), ...widths.includes(pointerBits) ? ["ptr"] : []];
}

function settings(name: string, ...values: readonly string[]): string[] {
  return values.map((value) => `${name}="${value}"`);
}

/** `features` are those that `cfg(target_feature)` shows, or null if they are not known. Throws an `InputError`. */
export function targetFromSpec(triple: string, spec: TargetSpec, features: readonly string[] | null): Target {
  const layout = readDataLayout(spec["data-layout"]);
  const pointerBits = 8 * layout.pointerSize;
  const objectBits = LARGEST_OBJECT_BITS[layout.pointerSize];
  if (!objectBits) throw new InputError(`its pointers have ${pointerBits} bits, not 16, 32 or 64`);
  const cEnumSize = Number(spec["c-enum-min-bits"] ?? spec["target-c-int-width"] ?? 32) / 8;
  if (!isPowerOfTwo(cEnumSize) || cEnumSize > 16) throw new InputError("its C enums have the size of no integer");
  const families = [spec["target-family"] ?? []].flat();
  const atomics = atomicWidths(spec, pointerBits);
  return {
    triple,
    ...layout,
    objectSizeBound: 1n << objectBits,
    cEnumSize,
    cfg: [
      ...families.filter((family) => family === "unix" || family === "windows"),
      ...settings("panic", spec["panic-strategy"] ?? "unwind"),
      ...settings("target_abi", spec.abi ?? ""),
      ...settings("target_arch", spec.arch),
      ...settings("target_endian", layout.isBigEndian ? "big" : "little"),
      ...settings("target_env", spec.env ?? ""),
      ...settings("target_family", ...families),
      ...settings("target_feature", ...features ?? []),
      ...settings("target_has_atomic", ...spec["atomic-cas"] === false ? [] : atomics),
      ...settings("target_os", spec.os ?? "none"),
      ...settings("target_pointer_width", `${pointerBits}`),
      ...settings("target_vendor", spec.vendor ?? "unknown"),
    ],
    libraryCfg: settings("target_has_atomic_load_store", ...atomics),
    knowsFeatures: features !== null,
  };
}

/** The targets that rustc knows by name. */
export function builtInTriples(): string[] {
  return TARGET_TABLE.trim().split("\n").map((row) => row.split(" ")[0]!);
}

/** The columns of `TARGET_TABLE` between the triple and the features. */
export const TABLE_COLUMNS = [
  "data-layout",
  "arch",
  "vendor",
  "os",
  "env",
  "abi",
  "target-family",
  "panic-strategy",
  "c-enum-min-bits",
  "target-c-int-width",
  "min-atomic-width",
  "max-atomic-width",
  "atomic-cas",
] as const satisfies readonly (keyof TargetSpec)[];

/** Null if rustc has no target of that name. */
export function builtInTarget(triple: string): Target | null {
  const start = /\s/.test(triple) ? 0 : TARGET_TABLE.indexOf(`\n${triple} `) + 1;
  if (start === 0) return null;
  const cells = TARGET_TABLE.slice(start, TARGET_TABLE.indexOf("\n", start)).split(" ").slice(1);
  const spec: Record<string, unknown> = {};
  TABLE_COLUMNS.forEach((column, index) => {
    const cell = cells[index]!;
    if (cell !== "-") spec[column] = column === "target-family" ? cell.split(",") : cell !== "false" && cell;
  });
  return targetFromSpec(triple, spec as unknown as TargetSpec, cells.slice(TABLE_COLUMNS.length));
}

/** What the library's index is made for, and the target of a project that names none. */
export function referenceTarget(): Target {
  return builtInTarget("x86_64-unknown-linux-gnu")!;
}
