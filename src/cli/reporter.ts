// Prints diagnostics in the format asked for, and works out the exit status they stand for.
import {
  ANSI,
  counted,
  type Diagnostic,
  NO_SPAN,
  outermostCallSite,
  type Paint,
  PLAIN,
  renderHuman,
  renderShort,
  type SourceView,
  tidyDiagnostics,
  toJsonDiagnostic,
  warning,
} from "../diagnostics/mod.ts";
import type { DiskProject } from "../project/mod.ts";
import { printCompilerMessage } from "./cargo_messages.ts";
import { EXIT } from "./command.ts";
import { report, stderr } from "./terminal.ts";

export class Reporter {
  readonly #counts = { error: 0, unsupported: 0, warning: 0 };

  constructor(
    private readonly view: SourceView,
    private readonly format: "human" | "short" | "json" = "human",
    /** Given if diagnostics go to stdout in Cargo's envelope. */
    private readonly envelope?: { readonly project: DiskProject; readonly isColored: boolean },
  ) {}

  get exitStatus(): number {
    return this.#counts.error ? EXIT.finding : this.#counts.unsupported ? EXIT.unsupported : EXIT.ok;
  }

  /** Such as `2 errors, 1 warning`; empty if there was nothing. */
  get tally(): string {
    const { error, unsupported, warning } = this.#counts;
    return [
      error && counted(error, "error"),
      unsupported && `${unsupported} unsupported`,
      warning && counted(warning, "warning"),
    ]
      .filter(Boolean).join(", ");
  }

  print(diagnostics: Iterable<Diagnostic>): void {
    for (const diagnostic of tidyDiagnostics(this.view.sources, diagnostics)) this.#print(this.view, diagnostic);
  }

  /** Prints a diagnostic of a run for several targets, with those that have it. `view` is that of its own session. */
  printOn(view: SourceView, diagnostic: Diagnostic, targets: readonly string[], isOnAll: boolean): void {
    const message = `on ${isOnAll ? "every target" : targets.join(", ")}`;
    const { label, notes = [] } = diagnostic;
    // The short format shows no notes.
    const placed: Diagnostic = this.format === "short"
      ? { ...diagnostic, label: label ? `${label} (${message})` : message }
      : { ...diagnostic, notes: [...notes, { level: "note", message }] };
    this.#print(view, placed, targets);
  }

  warn(message: string): void {
    this.print([warning(null, NO_SPAN, message)]);
  }

  /** A remark for people, which JSON output leaves out. */
  remark(text: string): void {
    if (this.format !== "json") stderr.line(text);
  }

  /** Advice for people, which JSON output leaves out. */
  advise(level: "note" | "help", message: string): void {
    if (this.format !== "json") report(level, message);
  }

  #print(view: SourceView, diagnostic: Diagnostic, targets?: readonly string[]): void {
    this.#counts[diagnostic.level]++;
    const render = (paint: Paint): string =>
      (this.format === "short" ? renderShort : renderHuman)(view, diagnostic, paint);
    if (!this.envelope && this.format !== "json") return stderr.write(render(stderr.paint));
    const message = { ...toJsonDiagnostic(view, diagnostic), targets };
    if (!this.envelope) return stderr.json(message);
    const { project, isColored } = this.envelope;
    const file = view.sources.fileAt(outermostCallSite(diagnostic.span).lo)?.path;
    printCompilerMessage(project, file, { ...message, rendered: render(isColored ? ANSI : PLAIN) });
  }
}
