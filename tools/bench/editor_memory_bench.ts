// The language server's resident memory as edits go on. Each edit has a hover, and some wait for diagnostics.
import { outputOf, run } from "../corpus/packages.ts";
import { rowsFor, type Sitting } from "../lsp/projects.ts";
import { printTable } from "./measure.ts";

const [FEW, MANY] = [20, 500];
/** Before each reading every edit is checked in full, and otherwise one in this many. */
const CHECKED_EVERY = 40;
const CHECKED_BEFORE_READING = 10;

async function measure(sitting: Sitting): Promise<string[]> {
  const mebibytes: number[] = [];
  for (let edit = 1; edit <= MANY; edit++) {
    sitting.edit();
    await sitting.hover();
    const untilReading = (edit <= FEW ? FEW : MANY) - edit;
    if (untilReading < CHECKED_BEFORE_READING || edit % CHECKED_EVERY === 0) await sitting.diagnostics();
    if (untilReading > 0) continue;
    mebibytes.push(Number(outputOf(run("ps", ["-o", "rss=", "-p", `${sitting.client.process.pid}`], "."))) / 1024);
  }
  return [...mebibytes.map((size) => `${size.toFixed(0)} MiB`), `${(mebibytes[1]! / mebibytes[0]!).toFixed(2)}x`];
}

export default async function (kiln: string): Promise<void> {
  printTable(["Application", `After ${FEW} edits`, `After ${MANY}`, "Ratio"], await rowsFor(kiln, measure));
}
