// `kiln bake --suggest`: which constants cost rustc the most time. rustc is not asked. Its interpreter takes much the
// same time for each statement of unoptimised MIR, so the steps that kiln counts are weighed by their statements.
import { attempt, Failure, NO_SPAN, outermostCallSite } from "../../diagnostics/mod.ts";
import { type CallNode, Profiler } from "../../eval/mod.ts";
import { executableMir } from "../../rust/checks/mod.ts";
import type { ConstDef, CrateInput, Def, StaticDef } from "../../rust/mod.ts";
import { defPath, type Ty } from "../../rust/types/mod.ts";
import { EvalJob } from "../evaluate.ts";
import type { JobSession } from "../job_session.ts";
import { allConstants } from "../subjects.ts";
import { type Obstacle, placeOf } from "./places.ts";
import { siblingSession } from "./project_view.ts";

/** Fitted to rustc 1.95; docs/bake.md compares the estimates with measured builds. */
const SECONDS_FOR_STATEMENT = 0.25e-6;
const SECONDS_FOR_STEP = 1e-6;

export interface Suggestion {
  /** Without the crate's name. */
  readonly path: string;
  readonly crate: string;
  /** Null outside Cargo. */
  readonly package: string | null;
  readonly isDependency: boolean;
  readonly file: string | null;
  readonly line: number | null;
  /** Calls and loop turns, without those of the other constants that it uses. */
  readonly steps: number;
  readonly estimatedSeconds: number;
  /** Why `--apply` would refuse it. */
  readonly obstacle: Obstacle["kind"] | null;
}

export interface Suggestions {
  /** The costliest first. Those that are baked already are left out. */
  readonly constants: readonly Suggestion[];
  /** Each with its crate's name: the constants that have no value here, and so no rank. */
  readonly unranked: readonly string[];
}

/** A step runs one stretch of a body: a loop's turn, or what lies outside the loops. */
function secondsForStep(def: Def): number {
  const body = "item" in def || def.kind === "inlineConst" ? attempt(() => executableMir(def as ConstDef)) : null;
  if (!body || body instanceof Failure) return SECONDS_FOR_STEP;
  const loops = body.blocks.filter(({ terminator }) => terminator.kind === "goto" && terminator.isBackEdge).length;
  const statements = body.blocks.reduce((sum, block) => sum + block.statements.length + 1, 0);
  return SECONDS_FOR_STEP + SECONDS_FOR_STATEMENT * statements / (loops + 1);
}

function withDependencies(selected: readonly CrateInput[]): Set<CrateInput> {
  const all = new Set(selected);
  for (const crate of all) {
    for (const other of crate.externs.values()) if (other.crateType !== "proc-macro") all.add(other);
  }
  return all;
}

/** The item to bake for a body: itself, or the one that an inline constant is part of. */
function owningItem(def: Def | null): ConstDef | StaticDef | null {
  if (def?.kind === "const" || def?.kind === "static") return def.crate.isLibrary ? null : def;
  return def?.kind === "inlineConst" ? owningItem(def.parent) : null;
}

/** As an ITEM. A trait's arguments are shown as written, which in a macro may be `$name`: then the trait is left out. */
function itemPath(def: Def, args: readonly Ty[]): string {
  const path = defPath(def, args).replace(/<(.*) as .*\$.*>::/, "$1::");
  return def.crate.isSelected || !path.startsWith(`${def.crate.name}::`) ? path : path.slice(def.crate.name.length + 2);
}

export function suggestBakes(outer: JobSession): Suggestions {
  const profiler = new Profiler();
  const job = new EvalJob(siblingSession(outer, outer.project, { profiler }));
  const { session } = job;
  const unranked: string[] = [];
  for (const crate of withDependencies(session.project.crates)) {
    const constants = job.attempt(
      NO_SPAN,
      `listing the constants of \`${crate.name}\``,
      () => constantsOf(session, crate),
    );
    if (!constants) unranked.push(crate.name);
    for (const def of constants ?? []) {
      if (!job.withValue({ def, path: def.name, crate }, () => true)) unranked.push(`${crate.name}::${def.name}`);
    }
  }
  const weights = new Map<Def, number>();
  const costOf = ({ site, steps, callees }: CallNode): [steps: number, seconds: number] =>
    Array.from(callees.values(), costOf).reduce(
      ([steps, seconds], callee) => [steps + callee[0], seconds + callee[1]],
      [steps, steps && steps * weights.getOrInsertComputed(site.def, secondsForStep)],
    );
  // kiln runs a constant once for each crate that uses it. Each counts once here.
  const runs = new Map<string, { def: ConstDef | StaticDef; args: readonly Ty[]; steps: number; seconds: number }>();
  for (const node of profiler.constants) {
    const def = owningItem(node.site.def);
    const [steps, seconds] = def ? costOf(node) : [0, 0];
    const key = [node.site.def.id, ...node.site.args.map(({ id }) => id)].join();
    if (def && steps > (runs.get(key)?.steps ?? 0)) runs.set(key, { def, args: node.site.args, steps, seconds });
  }
  const items = Map.groupBy(runs.values(), ({ def, args }) => [def.id, ...args.map(({ id }) => id)].join());
  const constants = [...items.values()].flatMap((parts): Suggestion[] => {
    const { def, args } = parts[0]!;
    const place = placeOf(session, def);
    if ("site" in place && place.site) return [];
    const { lo } = outermostCallSite(def.span);
    const file = session.sources.fileAt(lo);
    return [{
      path: itemPath(def, args),
      crate: def.crate.name,
      package: session.project.toolchain ? def.crate.input.env("CARGO_PKG_NAME") ?? null : null,
      isDependency: !def.crate.isSelected,
      file: file ? session.displayPath(file.path) : null,
      line: file?.lineColumn(lo).line ?? null,
      steps: parts.reduce((sum, { steps }) => sum + steps, 0),
      estimatedSeconds: Number(parts.reduce((sum, { seconds }) => sum + seconds, 0).toPrecision(2)),
      obstacle: "kind" in place ? place.kind : null,
    }];
  });
  return {
    constants: constants.sort((a, b) => b.estimatedSeconds - a.estimatedSeconds || b.steps - a.steps),
    unranked,
  };
}

/** Those inside functions too, in the crates whose every body is worth reading. */
function constantsOf(session: JobSession, input: CrateInput): (ConstDef | StaticDef)[] {
  const crate = session.resolver.crateOf(input);
  const items = crate.isSelected ? session.resolver.items(crate, true) : [];
  const local = items.filter((def): def is ConstDef | StaticDef =>
    (def.kind === "const" || def.kind === "static") && def.parent?.kind === "module" && def.item.value !== null
  );
  return [...new Set([...allConstants(session, input), ...local])];
}
