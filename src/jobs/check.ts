// The work of `kiln check`, without the terminal.
import { type Diagnostic, Failure, NO_SPAN, outermostCallSite, type SourceMap, type Span } from "../diagnostics/mod.ts";
import type { Project } from "../project/mod.ts";
import { checkCrate, type CheckReport } from "../rust/collect/mod.ts";
import { JobSession } from "./job_session.ts";

export interface CheckSummary {
  /** The crates' own functions, constants and statics. */
  bodiesChecked: number;
  bodiesSkipped: number;
  /** Monomorphic functions visited. */
  instances: number;
  /** What kiln lacked for the skipped bodies, most frequent first. */
  missing: { what: string; bodies: number }[];
}

/** Several crates can meet one fault, each by its own way. The shortest account stands, whichever crate came first. */
function onceEach(sources: SourceMap, byCrate: readonly (readonly Diagnostic[])[]): readonly Diagnostic[] {
  if (byCrate.length === 1) return byCrate[0]!;
  const accountOf = (found: readonly Diagnostic[]): string =>
    found.flatMap(({ notes = [] }) => notes.map((note) => note.message)).join("\n");
  const placeOf = ({ lo }: Span): number => sources.inFirstReading(lo);
  const best = new Map<string, Diagnostic[]>();
  for (const diagnostics of byCrate) {
    const faults = Map.groupBy(
      diagnostics,
      ({ level, code, message, label, span }) =>
        [level, code, message, label, placeOf(span), placeOf(outermostCallSite(span))].join("\0"),
    );
    for (const [fault, found] of faults) {
      const [account, rival] = [accountOf(found), best.has(fault) ? accountOf(best.get(fault)!) : null];
      if (rival === null || (account.length - rival.length || (account < rival ? -1 : 1)) < 0) best.set(fault, found);
    }
  }
  return [...best.values()].flat();
}

/** For the crates that are built for the host. It shares what its parent needs to report on them. */
class HostSession extends JobSession {
  override readonly sources: SourceMap;
  override readonly crashes: JobSession["crashes"];

  constructor(parent: JobSession, hostPart: Project) {
    super(hostPart, "check", parent.settings);
    this.sources = parent.sources;
    this.crashes = parent.crashes;
  }
}

export function checkProject(session: JobSession): { diagnostics: Diagnostic[]; summary: CheckSummary } {
  const byCrate: (readonly Diagnostic[])[] = [];
  const summary: CheckSummary = { bodiesChecked: 0, bodiesSkipped: 0, instances: 0, missing: [] };
  const missing = new Map<string, number>();
  const { hostPart } = session.project;
  const sessions = hostPart ? [session, new HostSession(session, hostPart)] : [session];
  for (const [owner, crate] of sessions.flatMap((owner) => owner.selected.map((crate) => [owner, crate] as const))) {
    const check = (): CheckReport => checkCrate(owner.resolver.crateOf(crate));
    const report = owner.isolate(NO_SPAN, `checking \`${crate.name}\``, check);
    byCrate.push(report.diagnostics);
    if (report instanceof Failure) continue;
    summary.bodiesChecked += report.bodiesChecked;
    summary.bodiesSkipped += report.bodiesSkipped;
    summary.instances += report.instances;
    for (const { what, bodies } of report.missing) missing.set(what, bodies + (missing.get(what) ?? 0));
  }
  summary.missing = [...missing].map(([what, bodies]) => ({ what, bodies }))
    .sort((a, b) => b.bodies - a.bodies || (a.what < b.what ? -1 : 1));
  const found = onceEach(session.sources, byCrate);
  return { diagnostics: sessions.reduce((rest, owner) => owner.allowForNightly(rest), [...found]), summary };
}
