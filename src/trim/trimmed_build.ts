// Runs one build with its paths trimmed.
import { join, resolve } from "@std/path";
import { kindOfPath, realPath } from "../host/mod.ts";
import { ALL_SCOPES, type Compiler, flagObstacle, formatScopes, type PrefixRule, withoutHidden } from "../paths/mod.ts";
import { BuildLog, LOG_VERSION } from "./build_log.ts";
import { isCargo } from "./cargo_command.ts";
import { cargoSite } from "./cargo_site.ts";
import { genericSite } from "./generic_site.ts";
import type { Job, Site } from "./job.ts";
import { type Plan, planRules, rulesOf, scopesOf } from "./plan.ts";
import { runCommand } from "./run_command.ts";
import { digest, makeStateFolder } from "./state.ts";
import { installWrappers, stampOf } from "./wrappers.ts";

/** A build that kiln cannot run as asked, such as one with a rule that no flag can hold. Nothing has been built. */
export class UnsupportedBuild extends Error {}

export interface Built {
  readonly status: number;
  readonly site: Site;
  readonly state: string;
  /** All that applied, each folder in its real spelling only. Empty if nothing was to be rewritten. */
  readonly rules: readonly PrefixRule[];
  readonly log: BuildLog;
  readonly startedAt: Date;
  /** Empty if the command failed. */
  readonly artifacts: readonly string[];
}

export function siteOf(job: Job): Promise<Site> {
  return isCargo(job) ? cargoSite(job) : genericSite(job);
}

/** For a gate, the compilers are watched even if there is no rule for them. */
export async function runTrimmed(job: Job, isGate: boolean): Promise<Built> {
  const site = await siteOf(job);
  const plan = planRules(job, site);
  refuseInexpressible(plan);
  const state = job.stateFolder ?? makeStateFolder(site.root);
  const stamp = stampOf(job, site, plan);
  const logName = `.kiln-${LOG_VERSION}-${site.logFolder ? stamp : digest(JSON.stringify([job.cwd, job.command]))}.log`;
  const logPath = join(site.logFolder ?? state, logName);
  const isWrapped = isGate || rulesOf(plan).length > 0;
  const { command, env } = isWrapped ? await installWrappers(job, site, plan, state, stamp) : { ...job, env: {} };

  const scratch = Deno.makeTempDirSync({ dir: state, prefix: "run-" });
  try {
    // The clock of file times runs a little behind the system's.
    const startedAt = Deno.statSync(scratch).mtime!;
    const ofRun = {
      KILN_BUILD_LOG: logPath,
      KILN_TWINS: join(scratch, "twins"),
      CARGO_TRIM_PATHS: formatScopes(site.scopes),
    };
    const status = await runCommand(job, { command, env: { ...env, ...ofRun } }, isWrapped ? site.listener : undefined);
    const log = new BuildLog(logPath, site.cargoFolders?.build ?? join(site.home, "target"));
    remarkOnCompilers(job, site, plan, log);
    const artifacts = status !== 0 || !isWrapped
      ? []
      : job.artifacts.length
      ? job.artifacts.map((path) => resolve(job.cwd, path))
      : site.artifacts(log, startedAt, isGate);
    log.compact();
    return { status, site, state, rules: appliedRules(plan, site, log), log, startedAt, artifacts };
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

function refuseInexpressible(plan: Plan): void {
  const rule = rulesOf(plan).find((rule) => flagObstacle(rule, "rustc"));
  if (!rule) return;
  const reason = "rustc and gcc split a rule at its last `=`, which is in TO";
  throw new UnsupportedBuild(`the rule from \`${rule.from}\` to \`${rule.to}\` cannot be expressed: ${reason}`);
}

/** Says where the compilers that ran could not do quite what the rules ask. */
function remarkOnCompilers(job: Job, { rustc }: Site, plan: Plan, log: BuildLog): void {
  const scopes = scopesOf(plan);
  if (log.hasRun("rustc") && scopes.size > 0) {
    if (rustc?.oldRelease && scopes.size < ALL_SCOPES.length) {
      job.report(
        "note",
        `rustc ${rustc.oldRelease} is too old for scopes, so it remaps paths everywhere, diagnostics included`,
      );
    } else if (rulesOf(plan).some((rule) => rule.scopes.size < scopes.size)) {
      job.report("note", `rustc gives all rules the same scopes, so each applies to \`${formatScopes(scopes)}\` there`);
    }
  }
  for (const compiler of (["gcc", "clang"] satisfies Compiler[]).filter((compiler) => log.hasRun(compiler))) {
    for (const rule of rulesOf(plan)) {
      const reason = flagObstacle(rule, compiler);
      if (reason) job.report("warning", `${compiler} did not get the rule from \`${rule.from}\`: ${reason}`);
    }
  }
}

function appliedRules(plan: Plan, { scopes }: Site, log: BuildLog): PrefixRule[] {
  const isReal = ({ from }: PrefixRule): boolean => realPath(from) === from;
  const packages = [
    ...new Map(log.folders.filter(({ from }) => kindOfPath(from)).map((pair) => [pair.to, pair])).values(),
  ];
  const outside = log.outside.filter(({ from }) => scopes.size && kindOfPath(from));
  const folders = [
    ...[...plan.tools, ...plan.trimming].filter(isReal),
    ...[...packages, ...outside].map((pair) => ({ ...pair, scopes })),
  ];
  return [...plan.inherited, ...withoutHidden(folders.sort((a, b) => a.from.length - b.from.length)), ...plan.own];
}
