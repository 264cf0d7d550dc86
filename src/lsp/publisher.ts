// Sends diagnostics for the files whose list or text has changed.
import type { Connection } from "vscode-languageserver";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver-types";
import { printableLines } from "../diagnostics/mod.ts";
import type { Problem } from "../jobs/editor/mod.ts";
import type { Documents } from "./documents.ts";

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning } as const;

export class Publisher {
  /** What was last sent, by URI. */
  readonly #sent = new Map<string, { json: string; version: number | undefined }>();

  constructor(private readonly connection: Connection, private readonly documents: Documents) {}

  /** Only a complete list names the version of the document, and each version gets one. */
  publish(problems: readonly Problem[], isComplete: boolean): void {
    const { events } = this.documents;
    const lists = new Map([...this.#sent.keys(), ...events.keys()].map((uri) => [uri, [] as Diagnostic[]]));
    for (const problem of problems) {
      const { uri, range } = this.documents.locationOf(problem.place);
      lists.getOrInsert(uri, []).push({ range, ...this.#details(problem) });
    }
    for (const [uri, diagnostics] of lists) {
      const json = JSON.stringify(diagnostics);
      const version = isComplete ? events.get(uri)?.version : undefined;
      const before = this.#sent.get(uri) ?? { json: "[]", version: undefined };
      if (json === before.json && (version === undefined || version === before.version)) continue;
      this.#sent.set(uri, { json, version });
      this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  /** A client may drop the diagnostics of a document that it closes, and count its versions anew. */
  reopen(uri: string): void {
    const before = this.#sent.get(uri);
    if (before) before.version = undefined;
  }

  #details({ severity, code, message, related }: Problem): Omit<Diagnostic, "range"> {
    return {
      severity: SEVERITIES[severity],
      code: code ?? undefined,
      source: "kiln",
      message: printableLines(message),
      relatedInformation: related.map(({ place, message }) => (
        { location: this.documents.locationOf(place), message: printableLines(message) }
      )),
    };
  }
}
