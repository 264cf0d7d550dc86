// The interpreter's time on the heavy constants of fixtures/bench for other targets, as a ratio to x86-64's.
import { basename, join } from "@std/path";
import { filesUnder, ROOT } from "../build_steps/step.ts";
import { formatSeconds, median, printTable, timed } from "./measure.ts";

const TRIPLES = [
  "x86_64-unknown-linux-gnu",
  "thumbv7em-none-eabihf",
  "powerpc-unknown-linux-gnu",
  "s390x-unknown-linux-gnu",
];
const ROUNDS = 7;

export default function (kiln: string): void {
  const rows = filesUnder("fixtures/bench").map((file) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      TRIPLES.map((triple) => {
        const { stdout } = timed([kiln, "eval", join(ROOT, file), "--target", triple, "--json", "--timings"]);
        return JSON.parse(stdout).timings.interpreter / 1000;
      }));
    const [base, ...others] = TRIPLES.map((_, index) => median(rounds.map((round) => round[index]!)));
    return [
      basename(file, ".rs"),
      formatSeconds(base!),
      ...others.map((seconds) => `${(seconds / base!).toFixed(2)}x`),
    ];
  });
  printTable(["Workload", ...TRIPLES.map((triple) => triple.split("-")[0]!)], rows);
}
