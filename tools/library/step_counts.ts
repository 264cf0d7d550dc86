// Counts the steps of single calls: in rustc, from the log of its interpreter, and in kiln, from a profile.
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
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

async function measured(all: readonly Probe[]): Promise<Map<Probe, number>> {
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

/** Leaves out the probes that rustc rejects. Its answers take minutes, so they are kept in the temporary folder. */
export async function stepsInRustc(probes: readonly Probe[]): Promise<Map<Probe, number>> {
  const version = run("rustc", ["--version"], ".").stdout.replace(/\W+/g, "-");
  const path = join(tmpdir(), `kiln-steps-${version}.json`);
  const known: Record<string, number | null> = existsSync(path) ? JSON.parse(Deno.readTextFileSync(path)) : {};
  const keyOf = ({ setup, call }: Probe): string => `${setup} ${call}`;
  const asked = probes.filter((probe) => !(keyOf(probe) in known));
  const answers = await measured(asked);
  for (const probe of asked) known[keyOf(probe)] = answers.get(probe) ?? null;
  Deno.writeTextFileSync(path, JSON.stringify(known));
  return new Map(probes.filter((probe) => known[keyOf(probe)] !== null).map((probe) => [probe, known[keyOf(probe)]!]));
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

/** The function that a constant written by `coursesInKiln` calls last. */
function entryOf(constant: ConstDef): Def | null {
  const { value } = typedBody(constant);
  const last = value.kind === "block" ? value.statements.at(-1) : null;
  return last?.kind === "let" && last.init?.kind === "call" ? last.init.callee.ty.def : null;
}

/** Leaves out the probes that kiln cannot run. */
export function coursesInKiln(probes: readonly Probe[]): Map<Probe, Course> {
  const items = probes.map(({ setup, call }) => `const _: () = unsafe { ${setup} let _ = ${call}; };`);
  const input = loneInput("probes", `${PROBE_PRELUDE}\n${items.join("\n")}`);
  const profiler = new Profiler({ isExact: true });
  const project = { crates: [input], files: { readBytes: () => null } };
  const session = new JobSession(project, "eval", { profiler, countsOwnSteps: true });
  const crate = session.resolver.crateOf(input);
  const constants = session.resolver.items(crate, false).filter(({ name }) => name === "_") as ConstDef[];
  return new Map(probes.flatMap((probe, index) => {
    const constant = constants[index]!;
    if (attempt(() => session.evaluator.evaluate(constant, [], crate)) instanceof Failure) return [];
    const entry = entryOf(constant);
    const root = profiler.constants.findLast(({ site }) => site.def === constant);
    const node = root?.callees.values().find(({ site }) => site.def === entry);
    // The setup may have called it too, if it is a constructor; those have no loops.
    const turns = node && !probe.setup.includes(`::${entry!.name}(`) ? turnsBelow(node, new Map(), true) : new Map();
    return entry ? [[probe, { entry, turns }] as const] : [];
  }));
}
