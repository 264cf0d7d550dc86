// `kiln bake ITEM --apply` and `--undo`: plans that edit the item too.
import { dirname, join, resolve } from "@std/path";
import { Failure, InputError, outermostCallSite, warning } from "../../diagnostics/mod.ts";
import { shellWord } from "../../paths/mod.ts";
import type { EvalJob } from "../evaluate.ts";
import type { JobSession } from "../job_session.ts";
import type { Subject } from "../subjects.ts";
import { compareInDraft, render, type Source, sourceOf, unverified } from "./bake.ts";
import {
  type BakeRequest,
  checkReplaceable,
  existingBaked,
  type FileChange,
  outputChanges,
  readsFile,
  relativePath,
  removal,
  savedBytes,
  shownPath,
  sideFileNameOf,
} from "./outputs.ts";
import { itemOf, type Obstacle, type Place, placeOf, subjectsAt } from "./places.ts";
import { counterpart, draftSession, encode, filesOf, textOf } from "./project_view.ts";
import type { Style } from "./record.ts";
import { refused } from "./refusal.ts";
import { applyEdit, conditionEdits, edited, sitesIn, type TextEdit, undoEdit } from "./sites.ts";

/** Not the source's own folder, where Cargo might take the file for a binary, a test or an example. */
const BAKED_FOLDER = "baked";
/** Fewer steps than this cost rustc no time worth a warning. */
const FEW_STEPS = 2_000;

export interface ApplyRequest extends BakeRequest {
  /** For one item that is not applied yet; by default a file named after it. */
  readonly output?: string;
  /** The plan will only be looked at. */
  readonly isCheck?: boolean;
}

interface Target {
  readonly place: Place;
  /** The baked file. */
  readonly path: string;
  readonly style: Style;
  /** One for each module that the file serves as. */
  readonly sources: readonly Source[];
}

function adviceFor({ kind }: Obstacle, { path, def }: Subject): string {
  const toFile = `\`kiln bake ${shellWord(path)} -o FILE\``;
  if (kind === "generic") return `bake one instance with ${toFile}, and include that where it is wanted`;
  if (kind === "foreign") return "copy the package, name the copy under `[patch]` in Cargo.toml, and bake it there";
  return `write \`${def.name}\` out by hand in place of the macro and use \`--apply\` on that, ` +
    `or run ${toFile} and include that where the value is wanted`;
}

function editablePlace(session: JobSession, subject: Subject): Place {
  const def = itemOf(subject);
  const place = placeOf(session, def);
  if ("reason" in place) {
    throw refused(outermostCallSite(def.span), subject.path, place.reason, adviceFor(place, { ...subject, def }));
  }
  return place;
}

const includedBy = ({ path, site }: Place): string | null => site && resolve(dirname(path), site.included);

/** An existing file is never taken for a leftover: it may serve a crate or a `cfg` that this run does not see. */
function freePath(session: JobSession, place: Place, name: string, taken: readonly string[]): string {
  const stem = name.toLowerCase().replace(/^(main|mod|_)$/, "$1_value");
  for (let number = 1;; number++) {
    const path = join(dirname(place.path), BAKED_FOLDER, `${stem}${number > 1 ? `_${number}` : ""}.rs`);
    const exists = savedBytes(session, path) || savedBytes(session, join(dirname(path), sideFileNameOf(path)));
    if (!exists && !taken.includes(path) && sitesIncluding(session, path) === 0) return path;
  }
}

/** How many applied items in the files that were read include the file at `path`. */
function sitesIncluding(session: JobSession, path: string): number {
  const files = filesOf(session);
  const read = new Set(session.sources.files.flatMap((file) => file.isLibrary ? [] : files.locate(file.path)));
  return [...read].flatMap((source) =>
    sitesIn(textOf(files.saved(source)) ?? "").filter(({ included }) => resolve(dirname(source), included) === path)
  ).length;
}

/** Where the item's value goes. Throws if that file is another item's. */
function bakedPath(
  session: JobSession,
  subject: Subject,
  place: Place,
  request: ApplyRequest,
  taken: readonly string[],
): string {
  const wanted = request.output && resolve(request.output);
  const path = includedBy(place) ?? wanted ?? freePath(session, place, subject.def.name, taken);
  const shown = `\`${shownPath(path)}\``;
  if (wanted && wanted !== path) {
    throw new InputError(`\`${subject.path}\` is already baked into ${shown}`, "run `--undo` first to move it");
  }
  if (place.site && sitesIncluding(session, path) > 1) {
    throw refused(
      subject.def.span,
      subject.path,
      `another item includes ${shown} too`,
      "give its `include!` a new file name",
    );
  }
  const force = request.force || request.isCheck;
  checkReplaceable(session, path, force);
  if (!place.site && !force && existingBaked(session, path)?.record?.applied) {
    throw new InputError(`${shown} belongs to another item`, "choose another FILE, or replace it with `--force`");
  }
  return path;
}

function targetOf(
  session: JobSession,
  subject: Subject,
  request: ApplyRequest,
  others: readonly Target[],
): Target | null {
  const place = editablePlace(session, subject);
  if (others.some((other) => other.place.path === place.path && other.place.initialiser.lo === place.initialiser.lo)) {
    return null;
  }
  const twins = subjectsAt(session, place.path, place.initialiser.lo - 1);
  const def = itemOf(subject);
  if (!twins.some((twin) => twin.def === def)) {
    throw refused(
      def.span,
      subject.path,
      `\`${def.crate.name}\` is only a dependency here`,
      "choose its package with `-p`",
    );
  }
  const path = bakedPath(session, twins[0]!, place, request, others.map(({ path }) => path));
  const { record } = existingBaked(session, path, request.force) ?? {};
  const { hex, data, unguarded } = request.style;
  const style = { hex: hex || record?.hex, data: data ?? record?.data, unguarded: unguarded || record?.unguarded };
  const sources = twins.map((twin) => sourceOf(session, twin, twin.def, true));
  if (readsFile(session, sources[0]!, path)) {
    throw refused(
      def.span,
      subject.path,
      `it reads \`${shownPath(path)}\``,
      "put back the code that computes the value",
    );
  }
  return { place, path, style, sources };
}

function sourceChanges(placed: readonly (readonly [Place, TextEdit])[]): FileChange[] {
  return Array.from(Map.groupBy(placed, ([{ path }]) => path), ([path, inFile]) => {
    const { saved } = inFile[0]![0];
    const edits = inFile.map(([, edit]) => edit);
    return { path, role: "source", before: encode(saved), after: encode(edited(saved, edits)), edits };
  });
}

function editsFor({ place, path, sources }: Target, guard: string | null): TextEdit[] {
  if (place.site) return conditionEdits(place.saved, place.site, guard);
  const edit = applyEdit(place.saved, place.initialiser, relativePath(dirname(place.path), path), guard);
  if (edit) return [edit];
  const { subject } = sources[0]!;
  const obstacle = { kind: "macro", reason: "a macro put its initialiser together" } as const;
  throw refused(subject.def.span, subject.path, obstacle.reason, adviceFor(obstacle, subject));
}

/** Evaluates the edited item. Returns why it is wrong, or null. */
function faultIn(draft: JobSession, session: JobSession, source: Source): Failure | null {
  const { def, path } = source.subject;
  const before = draft.evaluator.statistics.steps;
  const outcome = compareInDraft(draft, source, () => counterpart(def, session, draft)!);
  if (outcome !== true) {
    const isBorrow = outcome !== false && /^E0(716|515)$/.test(outcome.diagnostics[0]?.code ?? "");
    return unverified(
      source,
      outcome,
      isBorrow ? "give the borrowed value an item of its own, and bake that" : undefined,
    );
  }
  const left = draft.evaluator.statistics.steps - before;
  // A value that an earlier item had asked for took no steps of its own.
  if (left > FEW_STEPS && source.steps > 0 && left > source.steps / 2) {
    const message = `baking \`${path}\` saves little: rustc still takes ${left} steps for it`;
    const help =
      "it evaluates each constant that the initialiser names, and each constructor that the baked file calls";
    session.warnings.push(warning(null, def.span, message, { notes: [{ level: "note", message: help }] }));
  }
  return null;
}

function verifiedPlan(
  session: JobSession,
  targets: readonly Target[],
  request: ApplyRequest,
  isCareful: boolean,
): FileChange[] {
  const force = request.force || request.isCheck;
  const renderings = targets.map(({ sources, style, path }) =>
    render(session, sources[0]!, style, sideFileNameOf(path), isCareful)
  );
  const changes = [
    ...targets.flatMap(({ sources, path, style }, index) =>
      outputChanges(session, sources[0]!, renderings[index]!, path, { ...request, style, force })
    ),
    ...sourceChanges(
      targets.flatMap((target, index) =>
        editsFor(target, renderings[index]!.guard).map((edit) => [target.place, edit] as const)
      ),
    ),
  ];
  const draft = draftSession(session, new Map(changes.flatMap(({ path, after }) => after ? [[path, after]] : [])));
  const faults = targets.flatMap(({ sources }) => sources.flatMap((source) => faultIn(draft, session, source) ?? []));
  if (faults.length && renderings.some(({ hasTrusted }) => hasTrusted)) {
    return verifiedPlan(session, targets, request, true);
  }
  if (faults.length) throw new Failure(...faults.flatMap(({ diagnostics }) => diagnostics));
  session.warnings.push(...renderings.flatMap(({ warnings }) => warnings));
  return changes;
}

/** The lint will no longer fire, and rustc warns of an expectation that is not met. */
function warnOfExpectation(session: JobSession, { def }: Subject): void {
  const expectation = def.attrs.find(({ name, span }) =>
    name === "expect" && session.sources.textOf(span).includes("long_running_const_eval")
  );
  if (expectation) {
    session.warnings.push(warning(null, expectation.span, "once the item is baked, this must be `allow`"));
  }
}

/**
 * Bakes each item and makes it include the result; one that does so already is refreshed. It is all or nothing: null if
 * the job's diagnostics say why not. Throws an `InputError` for a file that is in the way.
 */
export function planApply(job: EvalJob, subjects: readonly Subject[], request: ApplyRequest): FileChange[] | null {
  const { session } = job;
  const targets: Target[] = [];
  const results = subjects.map((subject) =>
    job.attempt(subject.def.span, `baking \`${subject.path}\``, () => {
      const target = targetOf(session, subject, request, targets);
      if (target) targets.push(target);
      warnOfExpectation(session, subject);
      return true;
    })
  );
  if (results.includes(null)) return null;
  return job.attempt(subjects[0]!.def.span, "baking", () => verifiedPlan(session, targets, request, false));
}

/** Gives each item its initialiser back, and then removes its files. */
export function planUndo(job: EvalJob, subjects: readonly Subject[]): FileChange[] | null {
  const { session } = job;
  return job.attempt(subjects[0]!.def.span, "undoing", () => {
    const places = new Map(subjects.map((subject) => {
      const place = placeOf(session, itemOf(subject));
      if ("site" in place && place.site) return [`${place.path}:${place.site.lo}`, place];
      throw new InputError(`\`${subject.path}\` is not baked with \`--apply\`, so there is nothing to undo`);
    })).values().toArray();
    const removals = places.flatMap((place) => {
      const path = includedBy(place)!;
      const existing = existingBaked(session, path, true);
      const data = existing?.sideFile === sideFileNameOf(path)
        ? removal(session, join(dirname(path), existing.sideFile), "data")
        : [];
      const users = places.filter((other) => includedBy(other) === path);
      const isLast = users.at(-1) === place && users.length === sitesIncluding(session, path);
      return existing && isLast ? [...data, ...removal(session, path, "baked")] : [];
    });
    return [...sourceChanges(places.map((place) => [place, undoEdit(place.saved, place.site!)])), ...removals];
  });
}
