// A value as the code of a baked file, for the place that will include it.
import { type Diagnostic, Failure, warning } from "../../diagnostics/mod.ts";
import { stringDebug, type ValueView } from "../../eval/mod.ts";
import { lintLevel } from "../../rust/checks/mod.ts";
import type { Def } from "../../rust/mod.ts";
import { defineProbe } from "../../rust/resolve/mod.ts";
import { displayTy, NO_ARGS } from "../../rust/types/mod.ts";
import type { EvalJob } from "../evaluate.ts";
import type { JobSession } from "../job_session.ts";
import type { Subject } from "../subjects.ts";
import { ExpressionWriter } from "./expression.ts";
import { ByteUse } from "./fixed_layout.ts";
import { block } from "./formatting.ts";
import { type Dependence, dependenceOf, guardText } from "./guard.ts";
import { Names } from "./names.ts";
import { PrivateValues } from "./private_values.ts";
import { counterpart, draftSession, filesOf } from "./project_view.ts";
import { reachedFrom } from "./reach.ts";
import { bakedText, type Style } from "./record.ts";
import { Refusal, refused, unlessRefusal } from "./refusal.ts";
import { isSameValue } from "./same_value.ts";
import { SideFile } from "./side_file.ts";
import { typeText } from "./types.ts";

/** In characters. */
const LARGE_SOURCE = 10_000_000;
/** Lints that generated code cannot be expected to satisfy. */
const ALLOWED_LINTS =
  "deprecated, unused_braces, unused_qualifications, clippy::all, clippy::pedantic, clippy::restriction";

/** A subject with its value, and the place that is to include it. */
export interface Source {
  readonly subject: Subject;
  readonly view: ValueView;
  /** What it took to compute the value. */
  readonly steps: number;
  readonly reached: ReadonlySet<Def>;
  /** Paths resolve where this is defined. */
  readonly home: Def;
  /** `guessed` if nothing includes the file yet. */
  readonly placement: "guessed" | "included" | "applied";
  dependence(): Dependence;
}

export interface Rendering {
  readonly body: string;
  readonly bytes: Uint8Array | null;
  readonly guard: string | null;
  readonly warnings: readonly Diagnostic[];
  /** It calls constructors or transmutes, so only running it shows that it is right. */
  readonly isIndirect: boolean;
  /** Some calls have not been run one by one. */
  readonly hasTrusted: boolean;
}

/** Throws a `Failure` if it has no value. */
export function sourceOf(session: JobSession, subject: Subject, includer: Def | null, isApplied = false): Source {
  const { evaluator, resolver } = session;
  const { def } = subject;
  const user = resolver.crateOf(subject.crate);
  const before = evaluator.statistics.steps;
  const view = evaluator.view(evaluator.evaluate(def, NO_ARGS, user));
  const steps = evaluator.statistics.steps - before;
  const home = includer ?? (def.crate.isSelected ? def : user.root);
  const reached = reachedFrom(def);
  let dependence: Dependence | undefined;
  return {
    subject,
    view,
    steps,
    reached,
    home,
    placement: isApplied ? "applied" : includer ? "included" : "guessed",
    dependence: () => dependence ??= dependenceOf(session, { subject, view }, reached, home.crate, includer),
  };
}

/** Whether an attribute around `home`, under whatever `cfg_attr`, matches `pattern`. Other builds must compile too. */
function isEverMarked(home: Def, pattern: RegExp): boolean {
  const { sources } = home.crate.session;
  const texts = new Set([sources.files.find(({ path }) => path === home.crate.input.rootPath)?.text]);
  for (let def = home; def.parent; def = def.parent) texts.add(sources.fileAt(def.span.lo)?.text);
  return [...texts].some((text) => text?.match(/^\s*#!?\[[^\]]*\]/gm)?.some((attribute) => pattern.test(attribute)));
}

function allowsUnsafe(home: Def): boolean {
  return lintLevel("unsafe_code", home, null, "allow") === "allow" &&
    !isEverMarked(home, /cfg_attr[^]*(forbid|deny|warn)\s*\([^)]*\bunsafe_code\b/);
}

/** `allow` is then an error. Which group a lint belongs to is not known here, so any likely one counts. */
function isForbidden(home: Def, lint: string): boolean {
  const names = `\\b(${lint.split("::")[0]}|unused|warnings)\\b`;
  const flags = home.crate.input.lints?.levels ?? [];
  return flags.some(({ level, name }) => level === "forbid" && new RegExp(names).test(name)) ||
    isEverMarked(home, new RegExp(`forbid\\s*\\([^)]*${names}`));
}

/** Where the guard fails, an applied item runs its generator; any other build must stop. */
function guarded(expression: string, guard: string | null, { placement, home, subject }: Source): string {
  const complaint = stringDebug(
    `\`${subject.path}\` was baked for cfg(${guard}), and may have another value in this build`,
  );
  if (placement !== "applied") {
    return guard ? block(`#[cfg(not(${guard}))]`, `compile_error!(${complaint});`, expression) : expression;
  }
  const lints = ALLOWED_LINTS.split(", ").filter((lint) => !isForbidden(home, lint));
  const value = [
    ...lints.length ? [`#[allow(${lints.join(", ")})]`] : [],
    expression[0] === "{" ? expression : block(expression),
  ];
  if (!guard) return block(...value);
  return block(
    `#[cfg(${guard})]`,
    ...value,
    `#[cfg(not(${guard}))]`,
    block('panic!("baked for another configuration")'),
  );
}

/** Without `sideFileName`, everything is a literal. Throws a `Failure`. */
export function render(
  session: JobSession,
  source: Source,
  style: Style,
  sideFileName?: string,
  isCareful = false,
): Rendering {
  const { subject: { def, path }, view, home, placement } = source;
  const names = new Names(home, { allowsUnsafe: allowsUnsafe(home), usesScope: placement === "applied" });
  const use = new ByteUse();
  const isAskedFor = style.data === "bytes";
  const sideFile = sideFileName && style.data !== "literals"
    ? new SideFile(sideFileName, names, isAskedFor, use)
    : null;
  const privateValues = new PrivateValues(session, names, use, {
    isCareful,
    transmutesOwnTypes: placement !== "guessed",
  });
  let expression: string;
  try {
    expression = new ExpressionWriter(names, view, style.hex ?? false, sideFile, privateValues).write(view);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    throw refused(
      def.span,
      path,
      `${thrown.location && `at \`${thrown.location}\`, `}${thrown.reason}`,
      adviceFor(thrown),
    );
  }
  const bytes = sideFile?.bytes ?? null;
  // A side file asserts its own byte order, which is enough where the build is to stop.
  const guardsBytes = placement === "applied" || privateValues.isUsed;
  const dependence = style.unguarded
    ? { options: new Map(), keys: new Set<string>(), warnings: [] }
    : source.dependence();
  const guard = guardText(dependence, guardsBytes ? use.keys : [], home.crate);
  const body = guarded(sideFile?.enclose(expression, guardsBytes) ?? expression, guard, source);
  const isLarge = body.length > LARGE_SOURCE;
  const remarks = [
    sideFile?.wantedUnsafe && (isAskedFor || isLarge) &&
    "it takes `unsafe` to read numbers from a side file, which the lint `unsafe_code` rules out here, so they are literals",
    isAskedFor && !bytes && !sideFile?.wantedUnsafe && "the value has no large plain data, so it needs no side file",
    isLarge &&
    `\`${path}\` takes ${
      Math.round(body.length / 1e6)
    } MB of source, which rustc may read more slowly than it computes the value`,
  ];
  const warnings = [
    ...dependence.warnings,
    ...remarks.flatMap((remark) => remark ? warning(null, def.span, remark) : []),
  ];
  return { body, bytes, guard, warnings, isIndirect: privateValues.isUsed, hasTrusted: privateValues.hasTrusted };
}

function adviceFor({ triedOthers }: Refusal): string | undefined {
  if (!triedOthers) return undefined;
  const transmute = triedOthers === "all" ? "nor is its layout certain" : "and `unsafe_code` rules out a transmute";
  return `no const function that can be called here rebuilds the value, ${transmute}; ` +
    "bake the plain data that it is made from, or include the file where the fields are visible";
}

/** What the first release wrote; null where it refused. */
export function unversionedBody({ subject, view }: Source, style: Style, sideFileName: string): string | null {
  const names = new Names(subject.def, { allowsUnsafe: true, usesScope: false });
  const sideFile = style.data === "bytes" ? new SideFile(sideFileName, names, true, new ByteUse()) : null;
  const expression = unlessRefusal(() =>
    new ExpressionWriter(names, view, style.hex ?? false, sideFile, null).write(view)
  );
  return expression && (sideFile?.enclose(expression, false) ?? expression);
}

/** How the value that `define` finds in `draft` fares against the original. A failure says why it has none. */
export function compareInDraft(
  draft: JobSession,
  { view, subject }: Source,
  define: () => Subject["def"],
): boolean | Failure {
  return draft.isolate(subject.def.span, `checking what \`${subject.path}\` is baked as`, () => {
    const def = define();
    return isSameValue(view, draft.evaluator.view(draft.evaluator.evaluate(def, NO_ARGS, def.crate)));
  });
}

export function unverified({ subject }: Source, outcome: false | Failure, help?: string): Failure {
  const reason = outcome === false
    ? "the baked expression would give another value"
    : `the baked expression cannot be evaluated in its place: ${outcome.diagnostics[0]?.message ?? "kiln failed"}`;
  return refused(subject.def.span, subject.path, reason, help);
}

/** Renders the value, and evaluates the result at its home as if it were the file `path`. Throws a `Failure`. */
export function renderVerified(
  session: JobSession,
  source: Source,
  style: Style,
  path: string,
  sideFileName?: string,
): Rendering {
  const { subject: { def, path: name }, view, home } = source;
  const type = unlessRefusal(() => typeText(new Names(home, { allowsUnsafe: true, usesScope: false }), view.ty));
  const keyword = def.kind === "static" ? "static mut" : "const";
  for (let isCareful = false;; isCareful = true) {
    const rendering = render(session, source, style, sideFileName, isCareful);
    const { body, bytes, isIndirect, hasTrusted } = rendering;
    const sidePath = bytes && filesOf(session).beside({ path }, sideFileName!);
    const draft = draftSession(session, new Map(sidePath ? [[sidePath, bytes]] : []));
    const outcome = compareInDraft(
      draft,
      source,
      () =>
        defineProbe(
          counterpart(home, session, draft)!,
          path,
          `${type ? keyword : "const"} BAKED: ${type ?? "_"} = ${body};`,
        ),
    );
    if (outcome === true) return rendering;
    if (hasTrusted) continue;
    const isBeyondKiln = outcome !== false && (!type || outcome.diagnostics[0]?.level === "unsupported");
    if (isIndirect || !isBeyondKiln) throw unverified(source, outcome);
    const remark = `kiln cannot read back what it writes for \`${name}\`: ${outcome.diagnostics[0]?.message}`;
    return { ...rendering, warnings: [...rendering.warnings, warning(null, def.span, remark)] };
  }
}

export interface BakeOptions {
  /** Integers in hexadecimal. */
  readonly hex?: boolean;
  /** Puts large plain data in a file of this name, beside the one with the expression. */
  readonly sideFileName?: string;
  /** Leaves out the test that the target, features and profile are those that the value may depend on. */
  readonly unguarded?: boolean;
}

export interface Baked {
  readonly type: string;
  /** One Rust expression, for `include!`. */
  readonly source: string;
  /** The contents of the side file, if one is needed. */
  readonly bytes: Uint8Array | null;
}

/** For a file that kiln does not write itself. Null if the job's diagnostics say why there is none. */
export function bakeSubject(
  job: EvalJob,
  subject: Subject,
  { hex, unguarded, sideFileName }: BakeOptions,
): Baked | null {
  const { session } = job;
  return job.attempt(subject.def.span, `baking \`${subject.path}\``, () => {
    const source = sourceOf(session, subject, null);
    const style = { hex, unguarded, data: sideFileName === undefined ? "literals" : "bytes" } as const;
    const { body, bytes, warnings } = renderVerified(session, source, style, "baked.rs", sideFileName);
    session.warnings.push(...warnings);
    return { type: displayTy(source.view.ty), source: bakedText(subject.path, null, body), bytes };
  });
}
