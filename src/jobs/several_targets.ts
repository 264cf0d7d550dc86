// Merges the results of one job on several targets. Each target has a session of its own, so results meet only here,
// as text and places.
import { type Diagnostic, outermostCallSite, type SourceView, tidyDiagnostics } from "../diagnostics/mod.ts";
import type { PrintOptions } from "../eval/mod.ts";
import type { EvalJob, EvaluatedItem, Selection } from "./evaluate.ts";
import type { JobSession } from "./job_session.ts";
import { layoutOfType, type TypeLayout } from "./layouts.ts";
import { NoSuchItem, type Subject } from "./subjects.ts";

/** One result, and the triples that have it. */
export interface OnTargets<T> {
  readonly result: T;
  readonly targets: string[];
}

/** For each question, its distinct answers, both in the order in which they first came. */
class Answers<T> {
  readonly #byQuestion = new Map<string, Map<string, OnTargets<T>>>();

  add(question: string, answer: string, result: T, triple: string): void {
    const { targets } = this.#byQuestion.getOrInsertComputed(question, () => new Map())
      .getOrInsertComputed(answer, () => ({ result, targets: [] }));
    if (!targets.includes(triple)) targets.push(triple);
  }

  get all(): OnTargets<T>[][] {
    return Array.from(this.#byQuestion.values(), (answers) => [...answers.values()]);
  }
}

export interface ViewedDiagnostic {
  readonly view: SourceView;
  readonly diagnostic: Diagnostic;
}

/** The file and offset, which unlike a span mean the same in every session. */
function placeIn({ sources }: SourceView, { lo }: Diagnostic["span"]): [path: string, offset: number] {
  const file = sources.fileAt(lo);
  return file ? [file.path, lo - file.start] : ["", 0];
}

export class TargetComparison {
  readonly triples: string[] = [];
  isShortened = false;
  readonly #diagnostics = new Answers<ViewedDiagnostic>();
  readonly #items = new Answers<EvaluatedItem>();
  readonly #layouts = new Answers<TypeLayout>();
  /** For each ITEM that some target lacks, what those targets said. */
  readonly #absences = new Map<string, NoSuchItem[]>();

  /** Each target's last addition. */
  addDiagnostics(session: JobSession, diagnostics: Iterable<Diagnostic>): void {
    const { sources, target: { triple } } = session;
    this.triples.push(triple);
    for (const diagnostic of tidyDiagnostics(sources, diagnostics)) {
      const { level, code, message, label, span } = diagnostic;
      const places = [span, outermostCallSite(span)].map((each) => placeIn(session, each));
      this.#diagnostics.add(
        "",
        JSON.stringify([level, code, message, label, places]),
        { view: session, diagnostic },
        triple,
      );
    }
  }

  addValues(job: EvalJob, selection: Selection, options: PrintOptions): void {
    const seen = new Map<string, number>();
    for (const subject of this.#select(job, selection)) {
      job.isShortened = false;
      const [item] = job.printAll([subject], options);
      // Two values may differ only in the part that is left out.
      const whole = item && job.isShortened ? job.print(subject, {}) : item;
      this.isShortened ||= job.isShortened;
      if (!item || !whole) continue;
      // Constants inside functions can share a path.
      const path = `${item.crate}::${item.path}`;
      seen.set(path, (seen.get(path) ?? 0) + 1);
      this.#items.add(`${path} ${seen.get(path)}`, `${item.type} = ${whole.value}`, item, job.session.target.triple);
    }
  }

  addLayout(job: EvalJob, type: string): void {
    const layout = layoutOfType(job, type);
    if (layout) this.#layouts.add(type, JSON.stringify(layout), layout, job.session.target.triple);
  }

  /** By place. */
  get diagnostics(): OnTargets<ViewedDiagnostic>[] {
    return (this.#diagnostics.all[0] ?? [])
      .map((entry) => ({ entry, place: placeIn(entry.result.view, outermostCallSite(entry.result.diagnostic.span)) }))
      .sort(({ place: a }, { place: b }) => a[0] === b[0] ? a[1] - b[1] : a[0] < b[0] ? -1 : 1)
      .map(({ entry }) => entry);
  }

  /** The distinct values of each item. Throws an `InputError` for an ITEM that no target has. */
  get items(): OnTargets<EvaluatedItem>[][] {
    for (const errors of this.#absences.values()) if (errors.length >= this.triples.length) throw errors[0];
    return this.#items.all;
  }

  get layouts(): OnTargets<TypeLayout>[][] {
    return this.#layouts.all;
  }

  #select(job: EvalJob, { items = [], expressions = [] }: Selection): Subject[] {
    if (items.length === 0) return job.select({ expressions });
    const named = [...new Set(items)].flatMap((item) => {
      try {
        return job.select({ items: [item] });
      } catch (thrown) {
        if (!(thrown instanceof NoSuchItem)) throw thrown;
        this.#absences.getOrInsertComputed(item, () => []).push(thrown);
        return [];
      }
    });
    return expressions.length > 0 ? [...named, ...job.select({ expressions })] : named;
  }
}
