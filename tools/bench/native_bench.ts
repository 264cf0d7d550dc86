// The workloads of fixtures/bench at about ten times their size, beside the same code as an optimised program.
import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";
import { formatSeconds, geometricMean, median, printTable, timed, withTempFolder } from "./measure.ts";

const RUNS = 5;

/** Each text is replaced wherever it occurs. */
const ENLARGEMENTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  bigint: { "40_000": "400_000" },
  calls: { "fib(30)": "fib(35)" },
  edit_distance: { "= 700": "= 2214" },
  mandelbrot: { "128": "405", "48.0": "152.0" },
  mix: { "400_000": "4_000_000" },
  modular: { "16_000": "160_000" },
  queens: { "1 << 11": "1 << 12", "0, 0, 0)": "0, 0, 0) + place((1 << 13) - 2, 0, 0, 0)" },
  sieve: { "2_000_000": "20_000_000" },
  sort: { "30_000": "300_000" },
  tokens: { "10_000": "100_000" },
};

/** Computes the constant at run time, and prints the seconds that took and the value. */
function asProgram(source: string): string {
  const [item, type, value] = /^pub const \w+: (.*?) = (.*);\s*$(?![^])/ms.exec(source)!;
  // LLVM would otherwise compute once what each pass does with a literal.
  const opaque = value!.replaceAll(/b"[^"]*"/g, "std::hint::black_box($&)");
  return `${source.replace(item, "")}
    fn work() {
      let start = std::time::Instant::now();
      let value: ${type} = std::hint::black_box(${opaque});
      println!("{}\\n{value:?}", start.elapsed().as_secs_f64());
    }
    fn main() { std::thread::Builder::new().stack_size(1 << 28).spawn(work).unwrap().join().unwrap() }`;
}

function measure(kiln: string, name: string, folder: string): { native: number; ours: number } {
  const original = Deno.readTextFileSync(join(ROOT, `fixtures/bench/${name}.rs`));
  const source = Object.entries(ENLARGEMENTS[name]!).reduce((text, [from, to]) => text.replaceAll(from, to), original);
  const [library, program] = [join(folder, `${name}.rs`), join(folder, "native")];
  Deno.writeTextFileSync(library, source);
  Deno.writeTextFileSync(`${program}.rs`, asProgram(source));
  timed(["rustc", "--edition=2021", "-O", "-Coverflow-checks=on", "-o", program, `${program}.rs`]);
  const rounds = Array.from({ length: RUNS }, () => {
    const [seconds, expected] = timed([program]).stdout.split("\n");
    const { items, timings } = JSON.parse(timed([kiln, "eval", library, "--json", "--timings"]).stdout);
    const { value } = items.at(-1);
    if (value !== expected) throw new Error(`${name} is ${value}, but the program gives ${expected}`);
    return { native: Number(seconds), ours: timings.interpreter / 1000 };
  });
  return { native: median(rounds.map(({ native }) => native)), ours: median(rounds.map(({ ours }) => ours)) };
}

export default function (kiln: string): void {
  const results = withTempFolder((folder) =>
    Object.keys(ENLARGEMENTS).map((name) => ({ name, ...measure(kiln, name, folder) }))
  );
  const times = (ratio: number): string => `${ratio.toFixed(1)}x`;
  printTable(["Workload", "Native", "Interpreter alone", "Slower by"], [
    ...results.map((
      { name, native, ours },
    ) => [name, formatSeconds(native), formatSeconds(ours), times(ours / native)]),
    ["geometric mean", "", "", times(geometricMean(results.map(({ native, ours }) => ours / native)))],
  ]);
}
