// How long a chain may be before kiln runs out of stack: with the command's stack, and with Deno's default.
import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";
import { printTable, withTempFolder } from "./measure.ts";

const LONGEST = 100_000;

const CHAINS: Readonly<Record<string, (length: number) => string>> = {
  "`a + b + …`": (n) => `pub fn f(x: u32) -> u32 { x${" + x".repeat(n)} }`,
  "`a.f().f()…`": (n) => `pub fn f(x: u32) -> u32 { x${".reverse_bits()".repeat(n)} }`,
  "`else if` ladder": (n) => `pub fn f(x: bool) { ${"if x {} else ".repeat(n)}{} }`,
  "Constants that each use the next one": (n) =>
    `${Array.from({ length: n }, (_, at) => `const C${at}: u8 = C${at + 1};\n`).join("")}const C${n}: u8 = 0;`,
  "`f(f(…))`": (n) => `pub fn f(x: u8) -> u8 { ${"f(".repeat(n)}x${")".repeat(n)} }`,
};

/** To within a tenth. */
function longest([program, ...args]: readonly string[], source: (length: number) => string, path: string): string {
  let [fits, fails] = [100, LONGEST];
  while (fails > 1.1 * fits) {
    const length = Math.round(Math.sqrt(fits * fails));
    Deno.writeTextFileSync(path, source(length));
    if (new Deno.Command(program!, { args: [...args, "check", path] }).outputSync().success) fits = length;
    else fails = length;
  }
  return Number(fits.toPrecision(2)).toLocaleString("en");
}

export default function (kiln: string): void {
  const withDefaultStack = [Deno.execPath(), "run", "--allow-all", join(ROOT, "main.ts")];
  withTempFolder((folder) => {
    const rows = Object.entries(CHAINS).map(([name, source]) => [
      name,
      ...[[kiln], withDefaultStack].map((command) => longest(command, source, join(folder, "lib.rs"))),
    ]);
    printTable(["Chain", "The `kiln` command", "The library, with Deno's default stack"], rows);
  });
}
