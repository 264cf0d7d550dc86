// The interpreter's time on the heavy constants of fixtures/bench for other targets, as a ratio to x86-64's.
import { basename, join } from "@std/path";
import { filesUnder, ROOT } from "../build_steps/step.ts";
import { formatSeconds, median, printTable, timed, withTempFolder } from "./measure.ts";

const TRIPLES = [
  "x86_64-unknown-linux-gnu",
  "thumbv7em-none-eabihf",
  "powerpc-unknown-linux-gnu",
  "s390x-unknown-linux-gnu",
];
const ROUNDS = 7;

function rowOf(kiln: string, file: string, folder: string): string[] {
  const path = join(folder, basename(file));
  // The sieve squares indices that are too large for a 32-bit `usize`.
  Deno.writeTextFileSync(
    path,
    Deno.readTextFileSync(join(ROOT, file)).replace("j = i * i;", "j = usize::saturating_mul(i, i);"),
  );
  const seconds = (triple: string): number =>
    JSON.parse(timed([kiln, "eval", path, "--target", triple, "--json", "--timings"]).stdout).timings.interpreter /
    1000;
  const rounds = Array.from({ length: ROUNDS }, () => TRIPLES.map(seconds));
  const [base, ...others] = TRIPLES.map((_, index) => median(rounds.map((round) => round[index]!)));
  return [basename(file, ".rs"), formatSeconds(base!), ...others.map((other) => `${(other / base!).toFixed(2)}x`)];
}

export default function (kiln: string): void {
  const rows = withTempFolder((folder) => filesUnder("fixtures/bench").map((file) => rowOf(kiln, file, folder)));
  printTable(["Workload", ...TRIPLES.map((triple) => triple.split("-")[0]!)], rows);
}
