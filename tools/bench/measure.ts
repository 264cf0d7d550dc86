// Timing whole processes, and printing the results.

/** Runs a command once. Throws unless it exits with `expectedStatus`. */
export function timed(
  argv: readonly string[],
  expectedStatus = 0,
  options: Deno.CommandOptions = {},
): { seconds: number; stdout: string } {
  const start = performance.now();
  const { code, stdout, stderr } = new Deno.Command(argv[0]!, { args: argv.slice(1), ...options }).outputSync();
  const seconds = (performance.now() - start) / 1000;
  if (code !== expectedStatus) {
    throw new Error(`${argv.join(" ")} exited with ${code}:\n${new TextDecoder().decode(stderr)}`, { cause: code });
  }
  return { seconds, stdout: new TextDecoder().decode(stdout) };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function medianSeconds(argv: readonly string[], runs: number, expectedStatus = 0): number {
  return median(Array.from({ length: runs }, () => timed(argv, expectedStatus).seconds));
}

/** The median of each command. They take turns, so that a change in the machine's load touches all alike. */
export function interleavedMedians(commands: readonly (readonly string[])[], runs: number): number[] {
  const rounds = Array.from({ length: runs }, () => commands.map((argv) => timed(argv).seconds));
  return commands.map((_, index) => median(rounds.map((round) => round[index]!)));
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0)} ms` : `${seconds.toFixed(2)} s`;
}

/** In Markdown, ready for the manual. */
export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  for (const row of [header, widths.map((width) => "-".repeat(width)), ...rows]) {
    console.log(`| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`);
  }
}

export function withTempFolder<T>(use: (folder: string) => T): T {
  const folder = Deno.makeTempDirSync({ prefix: "kiln-bench-" });
  try {
    return use(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** The status with which `timeout` ends a command. */
const TIMED_OUT = 124;

/** One run of rustc that evaluates a library's constants and generates no code. Infinity if it passes `limit`. */
export function rustcSeconds(path: string, limit?: number): number {
  const rustc = ["rustc", "--edition=2021", "--crate-type=lib", "--emit=metadata", path];
  const argv = limit ? ["timeout", `${limit}`, ...rustc] : rustc;
  try {
    return withTempFolder((folder) => timed([...argv, "--out-dir", folder]).seconds);
  } catch (thrown) {
    if (limit && thrown instanceof Error && thrown.cause === TIMED_OUT) return Infinity;
    throw thrown;
  }
}
