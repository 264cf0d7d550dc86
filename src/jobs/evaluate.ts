// The work of `kiln eval`, without the terminal.
import { attempt, type Diagnostic, Failure, type Label, NO_SPAN, unsupported } from "../diagnostics/mod.ts";
import { debugText, LONGEST_TEXT, type PrintOptions, ValueTooLong, type ValueView } from "../eval/mod.ts";
import { displayTy, NO_ARGS } from "../rust/types/mod.ts";
import type { JobSession } from "./job_session.ts";
import { allConstants, expressionSubject, itemPath, itemSubject, type Subject } from "./subjects.ts";

/** With neither items nor expressions: every constant and static that is not generic. */
export interface Selection {
  readonly items?: readonly string[];
  readonly expressions?: readonly string[];
}

export interface EvaluatedItem {
  /** Without the crate's name; for an expression, its text. */
  readonly path: string;
  readonly type: string;
  /** As `{:?}` prints it. */
  readonly value: string;
  readonly crate: string;
}

/** Evaluates subjects one by one, and gathers what goes wrong. */
export class EvalJob {
  isShortened = false;
  readonly #faults = new Set<Diagnostic>();
  readonly #led = new Map<Diagnostic, Diagnostic>();

  constructor(readonly session: JobSession) {}

  get diagnostics(): Diagnostic[] {
    return this.session.allowForNightly([...this.#faults, ...this.session.warnings]);
  }

  /** Throws an `InputError` for an item that does not exist. */
  select({ items = [], expressions = [] }: Selection): Subject[] {
    const { session } = this;
    if (items.length + expressions.length === 0) return this.#selectAll();
    return [
      ...items.map((path) => this.attempt(NO_SPAN, `looking for \`${path}\``, () => itemSubject(session, path))),
      ...expressions.map((text) => this.attempt(NO_SPAN, "reading `-e`", () => expressionSubject(session, text))),
    ].filter((subject) => subject !== null);
  }

  /** Null if it has no value; `diagnostics` then say why. */
  print(subject: Subject, options: PrintOptions): EvaluatedItem | null {
    return this.withValue(subject, (view) => {
      try {
        const { text, isShortened } = debugText(view, { ...options, owner: subject.def });
        this.isShortened ||= isShortened;
        return { path: subject.path, type: displayTy(view.ty), value: text, crate: subject.crate.name };
      } catch (thrown) {
        if (!(thrown instanceof ValueTooLong)) throw thrown;
        const notes = [{ level: "help", message: "`kiln bake --bytes` writes large plain data to a file" }] as const;
        const missing = `printing a value in full that has this many parts, or takes over ${
          LONGEST_TEXT / 2 ** 20
        } MiB`;
        throw new Failure(unsupported(subject.def.span, missing, { notes }));
      }
    });
  }

  withValue<T>({ def, path, crate }: Subject, use: (view: ValueView) => T): T | null {
    const { evaluator, resolver } = this.session;
    return this.attempt(def.span, `evaluating \`${path}\``, () => {
      const value = attempt(() => evaluator.evaluate(def, NO_ARGS, resolver.crateOf(crate)));
      if (!(value instanceof Failure)) return use(evaluator.view(value));
      const lead = { span: def.item.name.span, text: `\`${path}\` needs the constant that fails` };
      throw new Failure(...value.diagnostics.map((fault) => this.#ledBy(lead, fault)));
    });
  }

  /** The result of `action`, or null with its faults recorded. */
  attempt<T>(span: Diagnostic["span"], doing: string, action: () => T): T | null {
    const result = this.session.isolate(span, doing, action);
    if (!(result instanceof Failure)) return result;
    for (const diagnostic of result.diagnostics) this.#faults.add(diagnostic);
    return null;
  }

  /** A fault is shown once, with the first item that needs it. */
  #ledBy(lead: Label, fault: Diagnostic): Diagnostic {
    return fault.isInGenericDependency ? this.#led.getOrInsert(fault, { ...fault, lead }) : fault;
  }

  #selectAll(): Subject[] {
    const { session } = this;
    return session.project.crates.flatMap((crate) =>
      this.attempt(NO_SPAN, `listing the constants of \`${crate.name}\``, () => {
        const subjects = allConstants(session, crate).map((def) => {
          const path = attempt(() => itemPath(def));
          return { path: path instanceof Failure ? def.name : path, def, crate };
        });
        const { resolver } = session;
        for (const fault of resolver.itemDiagnostics(resolver.crateOf(crate), true)) this.#faults.add(fault);
        return subjects;
      }) ?? []
    );
  }

  /** The values of `subjects`, as each is ready. A `const _` is evaluated for its assertions, and not shown. */
  *printAll(subjects: readonly Subject[], options: PrintOptions): Generator<EvaluatedItem> {
    // A crate and its test build have most of their constants in common.
    const ofBuilds = new Set<string>();
    const hasTests = subjects.some(({ crate }) => crate.isTest);
    for (const subject of subjects) {
      const item = /(^|::)_$/.test(subject.path) ? this.withValue(subject, () => null) : this.print(subject, options);
      if (!item) continue;
      const { rootPath, isTest } = subject.crate;
      const line = hasTests ? [rootPath, item.path, item.type, item.value].join("\0") : "";
      if (!isTest) ofBuilds.add(line);
      if (!isTest || !ofBuilds.has(line)) yield item;
    }
  }
}
