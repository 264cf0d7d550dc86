// `kiln check` of large tables beside `rustc --emit=metadata`.
import { join } from "@std/path";
import {
  formatSeconds,
  geometricMean,
  median,
  medianSeconds,
  printTable,
  rustcSeconds,
  withTempFolder,
} from "./measure.ts";
import { TABLE_SHAPES } from "./table_shapes.ts";

const RUNS = 3;

export default function (kiln: string): void {
  withTempFolder((folder) => {
    const path = join(folder, "input.rs");
    const ratios: number[] = [];
    const rows = Object.entries(TABLE_SHAPES).map(([name, source]) => {
      Deno.writeTextFileSync(path, source());
      const rustc = median(Array.from({ length: RUNS }, () => rustcSeconds(path)));
      const own = medianSeconds([kiln, "check", path], RUNS);
      ratios.push(own / rustc);
      return [name, formatSeconds(rustc), formatSeconds(own), `${(own / rustc).toFixed(2)}x`];
    });
    const mean = ["geometric mean", "", "", `${geometricMean(ratios).toFixed(2)}x`];
    printTable(["Input", "rustc", "`kiln check`", "Of rustc's time"], [...rows, mean]);
  });
}
