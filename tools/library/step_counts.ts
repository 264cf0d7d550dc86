// Counts the steps of single calls: in rustc, from the log of its interpreter, and in kiln, from a profile.
import { join } from "@std/path";
import { attempt, Failure } from "../../src/diagnostics/mod.ts";
import { type CallNode, Profiler } from "../../src/eval/mod.ts";
import { JobSession } from "../../src/jobs/mod.ts";
import type { ConstDef, Def } from "../../src/rust/mod.ts";
import { typedBody } from "../../src/rust/infer/mod.ts";
import { run } from "../corpus/packages.ts";
import { loneInput } from "./lone_input.ts";
import { type Probe, PROBE_PRELUDE } from "./step_probes.ts";

const RUSTC_FLAGS = ["--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=short", "probes.rs"];

/** The call runs twice and the second counts, so that the constants which it needs are already known. */
function rustcSource(probes: readonly Probe[]): string {
  const items = probes.map(({ setup, call }, index) =>
    `const _: () = unsafe { let mut n = 0; while n < 2 { ${setup} mark(${index}); let r = ${call}; mark(${index}); forget(r); n += 1; } };`
  );
  return `${PROBE_PRELUDE.replaceAll("\n", " ")} const fn mark(_: u32) {}\n${items.join("\n")}`;
}

/** Those that compile and do not panic. rustc reports each kind of fault only once the earlier kinds are gone. */
function acceptedByRustc(probes: readonly Probe[], folder: string): readonly Probe[] {
  Deno.writeTextFileSync(join(folder, "probes.rs"), rustcSource(probes));
  const { success, stderr } = run("rustc", RUSTC_FLAGS, folder);
  if (success) return probes;
  const lines = new Set(Array.from(stderr.matchAll(/^probes\.rs:(\d+):\d+: error/gm), (match) => Number(match[1])));
  const kept = probes.filter((_, index) => !lines.has(index + 2));
  if (kept.length === probes.length) throw new Error(stderr.slice(0, 4000));
  return acceptedByRustc(kept, folder);
}

export async function stepsInRustc(all: readonly Probe[]): Promise<Map<Probe, number>> {
  const folder = Deno.makeTempDirSync();
  const probes = acceptedByRustc(all, folder);
  const env = { RUSTC_LOG: "rustc_const_eval::interpret::step=info", RUSTC_LOG_COLOR: "never" };
  const child = new Deno.Command("rustc", { args: RUSTC_FLAGS, cwd: folder, env, stderr: "piped" }).spawn();
  const steps = new Map<Probe, number>();
  let [count, rest] = [0, ""];
  for await (const chunk of child.stderr.pipeThrough(new TextDecoderStream())) {
    const text = rest + chunk;
    const end = text.lastIndexOf("\n") + 1;
    rest = text.slice(end);
    for (const [, marked] of text.slice(0, end).matchAll(/ConstEvalCounter| = mark\(const (\d+)_u32\)/g)) {
      if (marked === undefined) count++;
      else {
        // The call of the closing mark is a step too.
        steps.set(probes[Number(marked)]!, count - 1);
        count = 0;
      }
    }
  }
  await child.status;
  Deno.removeSync(folder, { recursive: true });
  return steps;
}

/** What one call does in kiln's library. */
export interface Course {
  readonly entry: Def;
  /** By the function whose loop it is. */
  readonly turns: ReadonlyMap<Def, number>;
}

function turnsBelow(node: CallNode, turns: Map<Def, number>, isEntry: boolean): Map<Def, number> {
  const own = node.steps - Number(isEntry);
  if (own > 0) turns.set(node.site.def, (turns.get(node.site.def) ?? 0) + own);
  for (const callee of node.callees.values()) turnsBelow(callee, turns, false);
  return turns;
}

/** Leaves out the probes that kiln cannot run. */
export function coursesInKiln(probes: readonly Probe[]): Map<Probe, Course> {
  const items = probes.map(({ setup, call }, index) => {
    const lets = Array.from(setup.matchAll(/let (a\d): (.*?) =/g), ([, name, type]) => ({ name, type }));
    const params = lets.map(({ name, type }) => `${name}: ${type}`).join(", ");
    return `const unsafe fn f${index}(${params}) { let r = ${call}; forget(r) }
      const _: () = unsafe { ${setup} f${index}(${lets.map(({ name }) => name).join(", ")}) };`;
  });
  const input = loneInput("probes", `${PROBE_PRELUDE}\n${items.join("\n")}`);
  const profiler = new Profiler({ isExact: true });
  const session = new JobSession({ crates: [input], files: { readBytes: () => null } }, "eval", {
    profiler,
    countsOwnSteps: true,
  });
  const crate = session.resolver.crateOf(input);
  const defs = session.resolver.items(crate, false).filter(({ name }) => /^(_|f\d+)$/.test(name));
  return new Map(probes.flatMap((probe, index) => {
    const [wrapper, constant] = [defs[2 * index] as ConstDef, defs[2 * index + 1] as ConstDef];
    if (attempt(() => session.evaluator.evaluate(constant, [], crate)) instanceof Failure) return [];
    const { value } = typedBody(wrapper);
    const first = value.kind === "block" ? value.statements[0] : null;
    const entry = first?.kind === "let" && first.init?.kind === "call" ? first.init.callee.ty.def! : null;
    const calls = (node: CallNode | undefined, def: Def | null): CallNode | undefined =>
      node?.callees.values().find(({ site }) => site.def === def);
    const node = calls(calls(profiler.constants.findLast(({ site }) => site.def === constant), wrapper), entry);
    return entry ? [[probe, { entry, turns: node ? turnsBelow(node, new Map(), true) : new Map() }] as const] : [];
  }));
}
