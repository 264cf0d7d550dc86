// The code actions on a constant. Each is a command, so that nothing is computed until the user picks it.
import { basename, dirname, join, toFileUrl } from "@std/path";
import { type CancellationToken, ResponseError } from "vscode-jsonrpc";
import type { Connection } from "vscode-languageserver";
import {
  type ClientCapabilities,
  LSPErrorCodes,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver-protocol";
import { type CodeAction, CodeActionKind, type Position } from "vscode-languageserver-types";
import { InputError, PLAIN, printableLines } from "../diagnostics/mod.ts";
import { unlessRefused } from "../host/mod.ts";
import { carryOut, type FileChange } from "../jobs/bake/mod.ts";
import { type BakeSettings, type Home, planBake, profileAt, wholeValueAt, type Workspace } from "../jobs/editor/mod.ts";
import { profileText } from "../jobs/profile/mod.ts";
import type { Background } from "./background.ts";
import type { Documents, OpenFile } from "./documents.ts";

export const COMMAND_NAMES = ["kiln.showValue", "kiln.showProfile", "kiln.bake"] as const;

/** The one argument of each command. Without a version it is about the latest text. */
interface Target {
  readonly uri: string;
  readonly position: Position;
  readonly version?: number;
}

/** A longer text is no use as a message. */
const LONGEST_MESSAGE = 2000;

export function actionsFor({ name, mayBeBaked }: { name: string; mayBeBaked: boolean }, target: Target): CodeAction[] {
  const action = (command: typeof COMMAND_NAMES[number], title: string, kind?: CodeActionKind): CodeAction => (
    { title, kind, command: { title, command, arguments: [target] } }
  );
  return [
    ...mayBeBaked ? [action("kiln.bake", `Bake \`${name}\``, CodeActionKind.RefactorRewrite)] : [],
    action("kiln.showValue", `Show the whole value of \`${name}\``),
    action("kiln.showProfile", `Show the profile of \`${name}\``),
  ];
}

export interface CommandContext {
  readonly connection: Connection;
  readonly documents: Documents;
  readonly workspace: Workspace;
  readonly background: Background;
  readonly bakeSettings: BakeSettings;
  capabilities(): ClientCapabilities;
}

interface Call extends OpenFile {
  readonly offset: number;
  /** Throws once the call has been cancelled, or the document edited. */
  requireWanted(): void;
}

export class Commands {
  #folder: string | undefined;

  constructor(private readonly context: CommandContext) {}

  /** Gives the text that it shows. What keeps it from working is shown as a message. */
  async execute(command: string, target: Target | undefined, token: CancellationToken): Promise<string | null> {
    try {
      const call = this.#callFor(target, token);
      if (command === "kiln.bake") return await this.#bake(call);
      if (command === "kiln.showValue") {
        const { name, type, value } = await this.#compute(call, wholeValueAt);
        return await this.#show(`${name}.value.txt`, `${name}: ${type} = ${value}`);
      }
      if (command !== "kiln.showProfile") throw new InputError(`there is no command \`${command}\``);
      const { name, profile } = await this.#compute(call, profileAt);
      return await this.#show(`${name}.profile.txt`, profileText(profile, PLAIN));
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      tell(this.context.connection, MessageType.Error, thrown.message, thrown.hint);
      return null;
    }
  }

  removeFiles(): void {
    unlessRefused(() => this.#folder && Deno.removeSync(this.#folder, { recursive: true }));
  }

  #callFor(target: Target | undefined, token: CancellationToken): Call {
    const file = typeof target?.uri === "string" && target.position && this.context.documents.at(target.uri);
    if (!file) throw new InputError("the command needs the `uri` of an open document and a `position`");
    const { version = file.document.version } = target;
    const requireWanted = (): void => {
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
      if (this.context.documents.events.get(target.uri)?.version === version) return;
      throw new InputError("the file was edited meanwhile, so the action was not carried out");
    };
    return { ...file, offset: file.document.offsetAt(target.position), requireWanted };
  }

  async #compute<T>(call: Call, question: (home: Home, offset: number) => T | InputError): Promise<T> {
    const { workspace, background } = this.context;
    const ask = await workspace.asker(call.path, call.offset);
    const result = await background.perform(() => {
      call.requireWanted();
      return ask((home) => question(home, call.offset));
    });
    if (result === null || result instanceof InputError) throw result ?? new InputError("this file is in no crate");
    return result;
  }

  async #show(name: string, raw: string): Promise<string> {
    const { connection, capabilities } = this.context;
    const text = printableLines(raw);
    const canOpen = capabilities().window?.showDocument?.support;
    if (!canOpen && text.length <= LONGEST_MESSAGE) tell(connection, MessageType.Info, text);
    else {
      this.#folder ??= Deno.makeTempDirSync({ prefix: "kiln-lsp-" });
      // An editor that still has an earlier result open would show that again.
      const path = join(Deno.makeTempDirSync({ dir: this.#folder }), name.replace(/[^\w.]+/g, "_").slice(-100));
      Deno.writeTextFileSync(path, `${text}\n`);
      const shown = canOpen && await connection.window.showDocument({ uri: toFileUrl(path).href, takeFocus: true });
      if (!(shown && shown.success)) tell(connection, MessageType.Info, `the result is in ${path}`);
    }
    return text;
  }

  /** The baked files go to disk, and the source is edited by the client, where it can be undone. */
  async #bake(call: Call): Promise<string> {
    const { connection, workspace, background, bakeSettings } = this.context;
    const plan = await planBake(workspace, call.path, call.offset, bakeSettings);
    const { changes, warnings } = await background.perform(() => (call.requireWanted(), plan()));
    const files = changes.filter(({ role }) => role !== "source");
    const source = changes.find(({ role }) => role === "source");
    carryOut(files);
    if (source && !await this.#edit(call, source)) {
      carryOut(files.map((change) => ({ ...change, before: change.after, after: change.before })).reverse());
      throw new InputError("the editor did not take the edit, so nothing was baked");
    }
    const written = files.filter(({ after }) => after).map(({ path }) => join(basename(dirname(path)), basename(path)));
    const summary = written.length ? `wrote ${written.join(" and ")}` : "already up to date";
    tell(connection, MessageType.Info, [summary, ...warnings].join("; "));
    background.requestCheck();
    return summary;
  }

  async #edit({ path, document: { uri, version } }: Call, { before, edits = [] }: FileChange): Promise<boolean> {
    const { connection, documents, capabilities } = this.context;
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(before!);
    const changes = edits.map(({ lo, hi, text: newText }) => ({
      range: documents.rangeOf({ path, text, lo, hi }),
      newText,
    }));
    const edit = capabilities().workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits: changes }] }
      : { changes: { [uri]: changes } };
    return await connection.workspace.applyEdit({ label: "Bake", edit }).then(({ applied }) => applied, () => false);
  }
}

/** A notification, since the library's `showErrorMessage` is a request, for which some editors open a prompt. */
export function tell(connection: Connection, type: MessageType, text: string, hint?: string): void {
  const message = printableLines(`kiln: ${text}${hint ? `; ${hint}` : ""}`);
  connection.sendNotification(ShowMessageNotification.type, { type, message });
}
