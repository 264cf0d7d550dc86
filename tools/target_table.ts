// Writes src/rust/target_table.ts from the `rustc` on the path, and checks that the cfgs which kiln derives for each
// target are the ones that rustc prints.
import { TABLE_COLUMNS, targetFromSpec, type TargetSpec } from "../src/rust/target_spec.ts";

function rustc(args: string[], env: Record<string, string> = {}): string {
  const { success, stdout, stderr } = new Deno.Command("rustc", { args, env }).outputSync();
  if (!success) throw new Error(`rustc ${args.join(" ")} failed:\n${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout).trim();
}

/** Leaves out what concerns only code generation, and preferred alignments. */
function shortLayout(layout: string): string {
  return layout.split("-").flatMap((entry) => /^([eE]$|p:\d+:\d+|(i(16|32|64|128)|f32|f64):\d+)/.exec(entry)?.[0] ?? [])
    .join("-");
}

function rowOf(triple: string, spec: TargetSpec): string {
  // AVR and AMD's GPUs have no default processor, but no stable feature either.
  const cpu = { avr: ["-Ctarget-cpu=atmega328p"], amdgpu: ["-Ctarget-cpu=gfx900"] }[spec.arch] ?? [];
  const printed = rustc(["--print=cfg", "-Cdebug-assertions=off", "--target", triple, ...cpu]).split("\n");
  const features = printed.flatMap((line) => /^target_feature="(.*)"$/.exec(line)?.[1] ?? []);
  const short = { ...spec, "data-layout": shortLayout(spec["data-layout"]) };
  const [derived, whole] = [targetFromSpec(triple, short, features), targetFromSpec(triple, spec, features)];
  const different = [...new Set(derived.cfg).symmetricDifference(new Set(printed))];
  if (different.length > 0) throw new Error(`${triple}: kiln and rustc disagree on ${different.join(", ")}`);
  const used = ({ aligns: { pointer, int, float } }: typeof whole): string =>
    [pointer, int[1], int[2], int[4], int[8], int[16], float[4], float[8]].join();
  if (used(derived) !== used(whole)) throw new Error(`${triple}: shortening its data layout changes an alignment`);
  return [triple, ...TABLE_COLUMNS.map((column) => `${short[column] ?? ""}` || "-"), ...features].join(" ");
}

const specs: Record<string, TargetSpec> = JSON.parse(
  rustc(["-Zunstable-options", "--print=all-target-specs-json"], { RUSTC_BOOTSTRAP: "1" }),
);
const rows = rustc(["--print=target-list"]).split("\n").map((triple) => rowOf(triple, specs[triple]!));
Deno.writeTextFileSync(
  new URL("../src/rust/target_table.ts", import.meta.url),
  `// Written by \`deno task targets\` from ${
    rustc(["-V"]).split(" (")[0]
  }. A row has a triple, the \`TABLE_COLUMNS\` of
// target_spec.ts with \`-\` for a default, and the target's features.
export const TARGET_TABLE: string = \`
${rows.join("\n")}
\`;
`,
);
console.log(`${rows.length} targets`);
