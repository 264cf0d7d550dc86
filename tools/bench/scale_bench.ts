// Large inputs beside rustc, and how kiln's time grows when each is made ten times larger.
import { join } from "@std/path";
import { list } from "./hostile_inputs.ts";
import { formatSeconds, medianSeconds, printTable, rustcSeconds, withTempFolder } from "./measure.ts";
import { TYPE_SHAPES } from "./type_shapes.ts";

/** rustc takes exponential time on some of the shapes. */
const RUSTC_LIMIT_SECONDS = 8;

const INPUTS: readonly (readonly [name: string, size: number, source: (size: number) => string])[] = [
  [
    "elements in an array literal",
    100_000,
    (size) => `pub static A: [u32; ${size}] = [${list(size, (n) => `${n * 7},`)}];`,
  ],
  ["constants in one file", 20_000, (size) => list(size, (n) => `pub const C${n}: u64 = ${n} * 3 + 1;\n`)],
  [
    "calls in one constant",
    1_000_000,
    (size) =>
      `#![allow(long_running_const_eval)]
      const fn bump(cells: &mut [u64; 4], n: u64) { let mut copy = *cells; copy[0] ^= n; *cells = *&mut copy; }
      pub const SUM: [u64; 4] = { let (mut c, mut n) = ([0; 4], 0); while n < ${size} { bump(&mut c, n); n += 1; } c };`,
  ],
  ["zero bytes in a static", 2 ** 30, (size) => `pub static Z: [u8; ${size}] = [0; ${size}];`],
  ...TYPE_SHAPES,
];

export default function (kiln: string): void {
  withTempFolder((folder) => {
    const path = join(folder, "input.rs");
    const rows = INPUTS.map(([name, size, source]) => {
      const [tenth, whole] = [Math.round(size / 10), size].map((size) => {
        Deno.writeTextFileSync(path, source(size));
        return medianSeconds([kiln, "check", path], 3);
      });
      const times = [rustcSeconds(path, RUSTC_LIMIT_SECONDS), whole!]
        .map((seconds) => seconds === Infinity ? `over ${RUSTC_LIMIT_SECONDS} s` : formatSeconds(seconds));
      return [`${size.toLocaleString("en")} ${name}`, ...times, `${(whole! / tenth!).toFixed(1)}x`];
    });
    printTable(["Input", "rustc", "`kiln check`", "Against a tenth of the input"], rows);
  });
}
