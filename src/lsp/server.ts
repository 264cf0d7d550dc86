// Joins the protocol's messages to an editor's `Workspace`.
import { ResponseError } from "vscode-jsonrpc";
import {
  type ClientCapabilities,
  type CodeActionParams,
  type HoverParams,
  type InlayHintParams,
  LSPErrorCodes,
  MessageType,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver-protocol";
import { type CodeAction, type Hover, type InlayHint, MarkupKind, type Position } from "vscode-languageserver-types";
import { printable } from "../diagnostics/mod.ts";
import { type BakeSettings, constantAt, hintsIn, type Home, insightAt, Workspace } from "../jobs/editor/mod.ts";
import type { Settings } from "../jobs/mod.ts";
import type { ProjectOptions } from "../project/mod.ts";
import { VERSION } from "../version.ts";
import { Background } from "./background.ts";
import { actionsFor, COMMAND_NAMES, Commands, tell } from "./commands.ts";
import { connect } from "./connection.ts";
import { Documents, pathOf } from "./documents.ts";
import { hoverText } from "./hover_text.ts";
import { Input } from "./input.ts";
import { Publisher } from "./publisher.ts";

export interface ServerOptions {
  /** Without a path: each open file leads to its own project. */
  readonly project: ProjectOptions;
  readonly settings: Settings;
  readonly bakeSettings: BakeSettings;
  /** For a bug in kiln. The server goes on. */
  onInternalError(thrown: unknown, doing?: string): void;
}

/** How long a request may evaluate. A constant that needs longer is left to the check, which keeps its value. */
const PATIENCE_MS = 1000;
/** The same, while the client is waiting to be heard. */
const HURRIED_PATIENCE_MS = 100;
const LONGEST_HINT = 60;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: {} },
  hoverProvider: true,
  inlayHintProvider: true,
  codeActionProvider: true,
  executeCommandProvider: { commands: [...COMMAND_NAMES] },
};

/** Serves on standard input and output until the client ends it. The exit status is 0 only after a `shutdown`. */
export function serve(options: ServerOptions): Promise<number> {
  return new Server(options).ended.promise;
}

class Server {
  readonly ended = Promise.withResolvers<number>();
  readonly #input = new Input();
  readonly #connection = connect(this.#input, () => this.#end());
  readonly #documents = new Documents();
  readonly #publisher = new Publisher(this.#connection, this.#documents);
  readonly #workspace: Workspace;
  readonly #background: Background;
  readonly #commands: Commands;
  #capabilities: ClientCapabilities = {};
  #isShutDown = false;

  constructor({ project, settings, bakeSettings, onInternalError }: ServerOptions) {
    const [connection, documents] = [this.#connection, this.#documents];
    const workspace = this.#workspace = new Workspace({
      project: { ...project, onStatus: (status) => connection.console.info(printable(status)) },
      settings,
      onObstacle: ({ message, hint }) => tell(connection, MessageType.Error, message, hint),
      onCrash: ({ thrown, doing }) => onInternalError(thrown, doing),
    });
    const background = this.#background = new Background(workspace, this.#input, {
      onProblems: (isComplete) => this.#publish(isComplete),
      onFault: onInternalError,
    });
    const capabilities = (): ClientCapabilities => this.#capabilities;
    this.#commands = new Commands({ connection, documents, workspace, background, bakeSettings, capabilities });
    this.#followDocuments();
    connection.onInitialize(({ capabilities }) => {
      this.#capabilities = capabilities ?? {};
      return { capabilities: CAPABILITIES, serverInfo: { name: "kiln", version: VERSION } };
    });
    connection.onHover((params) => this.#hover(params));
    connection.languages.inlayHint.on((params) => this.#hints(params));
    connection.onCodeAction((params) => this.#actions(params));
    connection.onExecuteCommand(({ command, arguments: args }, token) =>
      this.#commands.execute(command, args?.[0], token)
    );
    connection.onDidChangeWatchedFiles(() => background.requestCheck());
    connection.onShutdown(() => {
      this.#isShutDown = true;
      background.stop();
    });
    connection.listen();
  }

  #followDocuments(): void {
    const { events } = this.#documents;
    const follow = (uri: string, tell: (path: string) => void): void => {
      const path = pathOf(uri);
      if (path) tell(path);
      this.#background.requestCheck();
    };
    events.onDidOpen(({ document }) => this.#publisher.reopen(document.uri));
    events.onDidChangeContent(({ document }) =>
      follow(document.uri, (path) => this.#workspace.edit(path, document.getText()))
    );
    events.onDidSave(({ document }) => follow(document.uri, (path) => this.#workspace.saved(path)));
    events.onDidClose(({ document }) => follow(document.uri, (path) => this.#workspace.close(path)));
    events.listen(this.#connection);
  }

  #end(): void {
    this.#background.stop();
    this.#commands.removeFiles();
    this.ended.resolve(this.#isShutDown ? 0 : 1);
  }

  #publish(isComplete: boolean): void {
    this.#publisher.publish(this.#workspace.problems, isComplete);
    // An edit in one file changes the values in others, and the check may have finished a slow one.
    if (isComplete && this.#capabilities.workspace?.inlayHint?.refreshSupport) {
      this.#connection.languages.inlayHint.refresh().catch(() => {});
    }
  }

  /** `question` gets the offsets of `positions`. */
  async #ask<T>(
    uri: string,
    positions: Position[],
    question: (home: Home, ...offsets: number[]) => T,
  ): Promise<T | null> {
    const file = this.#documents.at(uri);
    if (!file) return null;
    const { path, document, document: { version } } = file;
    const offsets = positions.map((position) => document.offsetAt(position));
    const ask = await this.#workspace.asker(path, offsets.length === 1 ? offsets[0] : undefined);
    if (document.version !== version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");
    }
    let startedAt: number | undefined;
    const isLate = (isEvaluating: boolean): boolean =>
      isEvaluating &&
      performance.now() - (startedAt ??= performance.now()) >
        (this.#input.isWaiting ? HURRIED_PATIENCE_MS : PATIENCE_MS);
    return this.#workspace.interruptibly(isLate, () => ask((home) => question(home, ...offsets)));
  }

  async #hover({ textDocument, position }: HoverParams): Promise<Hover | null> {
    const insight = await this.#ask(textDocument.uri, [position], insightAt);
    if (!insight) return null;
    const isMarkdown = this.#capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? true;
    const kind = isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
    return { contents: { kind, value: hoverText(insight, isMarkdown) }, range: this.#documents.rangeOf(insight.place) };
  }

  async #hints({ textDocument, range }: InlayHintParams): Promise<InlayHint[]> {
    const hints = await this.#ask(textDocument.uri, [range.start, range.end], hintsIn) ?? [];
    return hints.map(({ place, value }) => {
      const characters = [...printable(value)];
      const isCut = characters.length > LONGEST_HINT;
      return {
        position: this.#documents.rangeOf(place).end,
        label: `= ${characters.slice(0, LONGEST_HINT).join("")}${isCut ? "…" : ""}`,
        tooltip: isCut ? characters.join("") : undefined,
        paddingLeft: true,
      };
    });
  }

  async #actions(
    { textDocument: { uri }, range: { start: position }, context }: CodeActionParams,
  ): Promise<CodeAction[]> {
    const constant = await this.#ask(uri, [position], constantAt);
    const actions = constant
      ? actionsFor(constant, { uri, position, version: this.#documents.events.get(uri)?.version })
      : [];
    return actions.filter(({ kind }) => context?.only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true);
  }
}
