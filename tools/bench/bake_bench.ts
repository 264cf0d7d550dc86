// What baking saves: rustc on a crate with a heavy table, before and after.
import { join } from "@std/path";
import { formatSeconds, medianSeconds, printTable, withTempFolder } from "./measure.ts";

const TYPE = "[u32; 200_000]";

const FUNCTION = `#![allow(long_running_const_eval)]
/// The least prime factor of each number.
pub const fn least_factors() -> ${TYPE} {
    let (mut table, mut n) = ([0; 200_000], 2);
    while n < table.len() {
        let mut multiple = if table[n] == 0 { n } else { table.len() };
        while multiple < table.len() {
            if table[multiple] == 0 { table[multiple] = n as u32; }
            multiple += n;
        }
        n += 1;
    }
    table
}`;

export default function (kiln: string): void {
  withTempFolder((folder) => {
    const root = join(folder, "lib.rs");
    const buildSeconds = (initialiser: string): string => {
      Deno.writeTextFileSync(root, `${FUNCTION}\npub static FACTORS: ${TYPE} = ${initialiser};\n`);
      return formatSeconds(
        medianSeconds(["rustc", "--edition=2021", "--crate-type=lib", "--out-dir", folder, root], 3),
      );
    };
    const baked = (name: string, ...flags: string[]): string[] => {
      const seconds = medianSeconds([
        kiln,
        "bake",
        root,
        "-e",
        "least_factors()",
        "-o",
        join(folder, "table.rs"),
        ...flags,
      ], 3);
      return [name, formatSeconds(seconds), buildSeconds('include!("table.rs")')];
    };
    printTable(["Table", "`kiln bake`, once", "rustc, every build"], [
      ["computed by rustc", "", buildSeconds("least_factors()")],
      baked("baked as a literal"),
      baked("baked with `--bytes`", "--bytes"),
    ]);
  });
}
