// Prints diagnostics in the format asked for, and works out the exit status they stand for.
import {
  counted,
  type Diagnostic,
  NO_SPAN,
  printableJson,
  renderHuman,
  renderShort,
  type SourceView,
  tidyDiagnostics,
  toJsonDiagnostic,
  warning,
} from "../diagnostics/mod.ts";
import { EXIT } from "./command.ts";
import { stderr } from "./terminal.ts";

export class Reporter {
  readonly #counts = { error: 0, unsupported: 0, warning: 0 };

  constructor(private readonly view: SourceView, private readonly format: "human" | "short" | "json" = "human") {}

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
      stderr.write(this.#render(diagnostic));
    }
  }

  warn(message: string): void {
    this.print([warning(null, NO_SPAN, message)]);
  }

  /** A remark for people, which JSON output leaves out. */
  remark(text: string): void {
    if (this.format !== "json") stderr.line(text);
  }

  #render(diagnostic: Diagnostic): string {
    if (this.format === "json") return `${printableJson(toJsonDiagnostic(this.view, diagnostic))}\n`;
    return (this.format === "short" ? renderShort : renderHuman)(this.view, diagnostic, stderr.paint);
  }
}
