// The part of `kiln check` that an editor lacks: what goes wrong when constants are evaluated and generic code is
// instantiated. Mistakes in syntax, names and types are rust-analyzer's to report.
import {
  type Diagnostic,
  Failure,
  inUserCode,
  NO_SPAN,
  outermostCallSite,
  type Span,
  tidyDiagnostics,
} from "../../diagnostics/mod.ts";
import { checkCrate } from "../../rust/collect/mod.ts";
import { isFetched } from "../tracked_files.ts";
import { isInFile, type Place, placeOf, type Scene } from "./places.ts";

export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: string | null;
  readonly message: string;
  readonly place: Place;
  readonly related: readonly { readonly place: Place; readonly message: string }[];
}

export interface Verdict {
  readonly problems: readonly (Problem & { readonly fault: string })[];
  /** The faults that were left to rust-analyzer. A crate that uses this one meets them too, while it instantiates. */
  readonly ordinary: readonly string[];
}

const OWN_CODES: ReadonlySet<string> = new Set([
  // A constant fails, needs itself, or does what no constant may.
  ...["E0080", "E0391", "E0015", "E0492", "E0493", "E0764"],
  // Discriminants clash or overflow, or the sizes of a `transmute` differ.
  ...["E0081", "E0370", "E0512"],
  ...["long_running_const_eval", "unconditional_panic", "arithmetic_overflow"],
]);

function isOwn({ level, code, missing, instantiation }: Diagnostic): boolean {
  if (level === "unsupported") return missing === "evaluations beyond its limits";
  return code === null ? instantiation !== undefined : OWN_CODES.has(code);
}

/** Throws `Interrupted` at a checkpoint. What it had computed by then is kept. */
export function verdictOf(scene: Scene): Verdict {
  const { session, crate } = scene;
  const { resolver, sources } = session;
  const report = session.isolate(NO_SPAN, `checking \`${crate.name}\``, () => {
    // The check would resolve them all in one go, with no checkpoint between.
    for (const def of resolver.items(crate, false)) {
      if (def.kind === "fn") session.isolate(def.span, `reading \`${def.name}\``, () => resolver.body(def));
    }
    return checkCrate(crate);
  });
  // The warnings of a session are those of all its crates.
  const isAboutCrate = ({ level, span }: Diagnostic): boolean =>
    level !== "warning" || crate.sourceFiles.some((file) => isInFile(file, outermostCallSite(span)));
  const found = report instanceof Failure ? [] : session.allowForNightly(report.diagnostics).filter(isAboutCrate);
  const faultOf = ({ message, span }: Diagnostic): string => {
    const place = placeOf(scene, span);
    return [message, place?.path, place?.lo].join("\0");
  };
  return {
    problems: tidyDiagnostics(sources, found.filter(isOwn)).flatMap((diagnostic) => {
      const problem = problemOf(scene, diagnostic);
      return problem ? { ...problem, fault: faultOf(diagnostic) } : [];
    }),
    ordinary: found.filter((diagnostic) => !isOwn(diagnostic)).map(faultOf),
  };
}

function problemOf(scene: Scene, found: Diagnostic): Problem | null {
  const { level, code, message, label, span, labels = [], notes = [], lead } = inUserCode(scene.session.sources, found);
  const written = (at: Span | undefined): Place | null => at ? placeOf(scene, outermostCallSite(at)) : null;
  const candidates = [found.instantiation?.call?.span, lead?.span, span, ...notes.map((note) => note.span).reverse()];
  const place = candidates.map(written).find((each) => each && !isFetched(each.path)) ??
    written({ ...scene.crate.root.span, hi: 0 });
  if (!place) return null;
  const own = placeOf(scene, span);
  const isElsewhere = own?.path !== place.path || own.lo !== place.lo;
  const steps = [
    ...notes,
    ...labels.map(({ span, text }) => ({ span, message: text })),
    ...isElsewhere ? [{ span, message: label ?? message }] : [],
  ];
  const remarks = notes.filter((note) => !note.span).map((note) => `${note.level}: ${note.message}`);
  return {
    severity: level === "error" ? "error" : "warning",
    code,
    message: [label ? `${message} (${label})` : message, ...remarks].join("\n"),
    place,
    related: steps.flatMap(({ span, message }) => {
      const place = span && placeOf(scene, span);
      return place ? { place, message } : [];
    }),
  };
}

/** Each problem once, although a crate and its test build, or two users of a library, both have it. */
export function problemsOf(verdicts: readonly Verdict[]): Problem[] {
  const ordinary = new Set(verdicts.flatMap((verdict) => verdict.ordinary));
  const distinct = new Map<string, Problem>();
  for (const { fault, ...problem } of verdicts.flatMap((verdict) => verdict.problems)) {
    if (problem.code === null && ordinary.has(fault)) continue;
    distinct.getOrInsert([fault, problem.place.path, problem.place.lo].join("\0"), problem);
  }
  return [...distinct.values()];
}
