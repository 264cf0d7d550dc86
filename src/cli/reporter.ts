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
    for (const diagnostic of tidyDiagnostics(this.view.sources, diagnostics)) {
      this.#counts[diagnostic.level]++;
      if (this.envelope) this.#printWrapped(diagnostic, this.envelope.project, this.envelope.isColored ? ANSI : PLAIN);
      else if (this.format === "json") stderr.json(toJsonDiagnostic(this.view, diagnostic));
      else stderr.write(this.#render(diagnostic, stderr.paint));
    }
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

  #render(diagnostic: Diagnostic, paint: Paint): string {
    return (this.format === "short" ? renderShort : renderHuman)(this.view, diagnostic, paint);
  }

  #printWrapped(diagnostic: Diagnostic, project: DiskProject, paint: Paint): void {
    const file = this.view.sources.fileAt(outermostCallSite(diagnostic.span).lo)?.path;
    const message = { ...toJsonDiagnostic(this.view, diagnostic), rendered: this.#render(diagnostic, paint) };
    printCompilerMessage(project, file, message);
  }
}
