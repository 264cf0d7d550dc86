// Runs one build with its paths trimmed.
import { join, resolve } from "@std/path";
import { InputError, plainReason } from "../diagnostics/mod.ts";
import { kindOfPath, realPath, unlessRefused } from "../host/mod.ts";
import { ALL_SCOPES, type Compiler, flagObstacle, formatScopes, type PrefixRule, withoutHidden } from "../paths/mod.ts";
import { BuildLog, LOG_VERSION } from "./build_log.ts";
import { isCargo } from "./cargo_command.ts";
import { cargoSite } from "./cargo_site.ts";
import { genericSite } from "./generic_site.ts";
import type { Job, Site } from "./job.ts";
import { type Plan, planRules, rulesOf, scopesOf } from "./plan.ts";
import { digest, makeStateFolder } from "./state.ts";
import { installWrappers, stampOf, type Wrapped } from "./wrappers.ts";

/** A rule that no compiler's flag can hold. Nothing has been built. */
export class InexpressibleRule extends Error {}

export interface Built {
  readonly status: number;
  readonly site: Site;
  readonly state: string;
  /** All that applied, each folder in its real spelling only. Empty if nothing was to be rewritten. */
  readonly rules: readonly PrefixRule[];
  readonly log: BuildLog;
  /** Empty if the command failed. */
  readonly artifacts: readonly string[];
}

export function siteOf(job: Job): Promise<Site> {
  return isCargo(job) ? cargoSite(job) : genericSite(job);
}

/** With `needsArtifacts`, the compilers are watched even if there is no rule for them. */
export async function runTrimmed(job: Job, needsArtifacts: boolean): Promise<Built> {
  const site = await siteOf(job);
  const plan = planRules(job, site);
  refuseInexpressible(plan);
  const state = job.stateFolder ?? makeStateFolder(site.root);
  const stamp = stampOf(job, site, plan);
  const logName = `.kiln-${LOG_VERSION}-${site.logFolder ? stamp : digest(JSON.stringify([job.cwd, job.command]))}.log`;
  const logPath = join(site.logFolder ?? state, logName);
  const isWrapped = needsArtifacts || rulesOf(plan).length > 0;
  const { command, env } = isWrapped ? installWrappers(job, site, plan, state, stamp) : { ...job, env: {} };

  const scratch = Deno.makeTempDirSync({ dir: state, prefix: "run-" });
  try {
    // The clock of file times runs a little behind the system's.
    const startedAt = Deno.statSync(scratch).mtime!;
    const status = await runCommand(job, {
      command,
      env: {
        ...env,
        KILN_BUILD_LOG: logPath,
        KILN_TWINS: join(scratch, "twins"),
        CARGO_TRIM_PATHS: formatScopes(site.scopes),
      },
    });
    const log = new BuildLog(logPath, site.cargoFolders?.build ?? join(site.home, "target"));
    remarkOnCompilers(job, site, plan, log);
    const artifacts = status !== 0 || !isWrapped
      ? []
      : job.artifacts.length
      ? job.artifacts.map((path) => resolve(job.cwd, path))
      : site.artifacts(log, startedAt);
    return { status, site, state, rules: appliedRules(plan, site, log), log, artifacts };
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

function refuseInexpressible(plan: Plan): void {
  const rule = rulesOf(plan).find((rule) => flagObstacle(rule, "rustc"));
  if (!rule) return;
  const reason = "rustc and gcc split a rule at its last `=`, which is in TO";
  throw new InexpressibleRule(`the rule from \`${rule.from}\` to \`${rule.to}\` cannot be expressed: ${reason}`);
}

/** The command shares kiln's terminal, which sends it Ctrl-C too; kiln waits for it, to clean up afterwards. */
async function runCommand(job: Job, { command: [program, ...args], env }: Wrapped): Promise<number> {
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program!, { args, cwd: job.cwd, env: { ...job.env, ...env } }).spawn();
  } catch (thrown) {
    const reason = thrown instanceof Deno.errors.NotFound ? "there is no such program" : plainReason(thrown);
    throw new InputError(`cannot run \`${job.command[0]}\`: ${reason}`);
  }
  const listeners = (["SIGINT", "SIGTERM"] as const).map((signal) => {
    const isSentToBoth = signal === "SIGINT" && Deno.stdin.isTerminal();
    return [signal, (): void => void (isSentToBoth || unlessRefused(() => child.kill(signal)))] as const;
  });
  for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
  try {
    return (await child.status).code;
  } finally {
    for (const [signal, listener] of listeners) Deno.removeSignalListener(signal, listener);
  }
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
  const folders = [
    ...[...plan.tools, ...plan.trimming].filter(isReal),
    ...packages.map((pair) => ({ ...pair, scopes })),
  ];
  return [...plan.inherited, ...withoutHidden(folders.sort((a, b) => a.from.length - b.from.length)), ...plan.own];
}
