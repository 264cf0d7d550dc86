// Short runs beside an empty Deno script.
import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";
import { formatSeconds, interleavedMedians, printTable, withTempFolder } from "./measure.ts";

export default function (kiln: string): void {
  withTempFolder((folder) => {
    const empty = join(folder, "empty.js");
    Deno.writeTextFileSync(empty, "");
    const small = join(folder, "small.bin");
    Deno.writeFileSync(small, new Uint8Array(4096));
    const example = join(ROOT, "examples/tables.rs");
    const runs = {
      "an empty Deno script": [Deno.execPath(), "run", "--no-config", empty],
      "`kiln --version`": [kiln, "--version"],
      "`kiln scan` of a 4 KiB file": [kiln, "scan", small],
      "`kiln eval -e '1 + 2'`": [kiln, "eval", "-e", "1 + 2"],
      "`kiln eval examples/tables.rs`": [kiln, "eval", example],
      "`kiln check examples/tables.rs`": [kiln, "check", example],
    };
    const times = interleavedMedians(Object.values(runs), 101);
    const rows = Object.keys(runs).map((
      name,
      index,
    ) => [name, formatSeconds(times[index]!), `${(times[index]! / times[0]!).toFixed(2)}x`]);
    printTable(["Run", "Time", "Against the empty script"], rows);
  });
}
