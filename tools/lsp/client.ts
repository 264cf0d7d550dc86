// A small client of the language server, for tests and the benchmark. It shares no code with the server.
import { toFileUrl } from "@std/path";

// deno-lint-ignore no-explicit-any
type Json = any;

export interface Position {
  readonly line: number;
  readonly character: number;
}

/** `‸` in `marked` stands before the character meant, in the first place where the rest of it occurs. */
export function offsetIn(text: string, marked: string): number {
  const start = text.indexOf(marked.replace("‸", ""));
  if (start < 0) throw new Error(`the text lacks \`${marked}\``);
  return start + Math.max(0, marked.indexOf("‸"));
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

export class Client {
  /** Every message that the server has sent. */
  readonly received: Json[] = [];
  /** The answers to the server's requests, by method. */
  readonly answers: Record<string, Json> = {};
  readonly process: Deno.ChildProcess;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #reading: Promise<void>;
  readonly #documents = new Map<string, { text: string; version: number }>();
  #arrival = Promise.withResolvers<void>();
  #hasEnded = false;
  #lastId = 0;

  constructor(argv: readonly string[], cwd?: string) {
    const options = { args: argv.slice(1), cwd, stdin: "piped", stdout: "piped" } as const;
    this.process = new Deno.Command(argv[0]!, options).spawn();
    this.#writer = this.process.stdin.getWriter();
    this.#reading = this.#read();
  }

  async initialize(capabilities: Json = {}): Promise<this> {
    await this.request("initialize", { processId: null, rootUri: null, capabilities });
    this.notify("initialized", {});
    return this;
  }

  write(text: string): void {
    const body = new TextEncoder().encode(text);
    this.#writer.write(new TextEncoder().encode(`Content-Length: ${body.length}\r\n\r\n`)).catch(() => {});
    this.#writer.write(body).catch(() => {});
  }

  notify(method: string, params?: Json): void {
    this.write(JSON.stringify({ jsonrpc: "2.0", method, params }));
  }

  async request(method: string, params?: Json): Promise<Json> {
    const id = ++this.#lastId;
    this.write(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    const { result, error } = await this.next((message) => message.id === id && !message.method);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** The first message from index `since` on that fits. */
  async next(fits: (message: Json) => boolean, since = this.received.length): Promise<Json> {
    for (;; await this.#arrival.promise) {
      for (; since < this.received.length; since++) if (fits(this.received[since])) return this.received[since];
      if (this.#hasEnded) throw new Error("the server has ended");
    }
  }

  open(path: string, text: string = Deno.readTextFileSync(path)): void {
    this.#documents.set(path, { text, version: 1 });
    this.notify("textDocument/didOpen", {
      textDocument: { uri: toFileUrl(path).href, languageId: "rust", version: 1, text },
    });
  }

  /** Replaces the first `old` in an open document. */
  replace(path: string, old: string, text: string): void {
    const document = this.#documents.get(path)!;
    const start = offsetIn(document.text, old);
    const range = { start: positionAt(document.text, start), end: positionAt(document.text, start + old.length) };
    document.text = document.text.slice(0, start) + text + document.text.slice(start + old.length);
    const textDocument = { uri: toFileUrl(path).href, version: ++document.version };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  at(path: string, marked: string): { textDocument: { uri: string }; position: Position } {
    const { text } = this.#documents.get(path)!;
    return { textDocument: { uri: toFileUrl(path).href }, position: positionAt(text, offsetIn(text, marked)) };
  }

  async hover(path: string, marked: string): Promise<string | undefined> {
    return (await this.request("textDocument/hover", this.at(path, marked)))?.contents.value;
  }

  /** Those that are complete for the document's present version. */
  async diagnostics(path: string): Promise<Json[]> {
    const [uri, { version }] = [toFileUrl(path).href, this.#documents.get(path)!];
    const fits = ({ method, params }: Json): boolean =>
      method === "textDocument/publishDiagnostics" && params.uri === uri && params.version === version;
    return (await this.next(fits, 0)).params.diagnostics;
  }

  /** Gives the server's exit status. */
  async close(): Promise<number> {
    if (!this.#hasEnded) {
      await this.request("shutdown");
      this.notify("exit");
    }
    const [{ code }] = await Promise.all([this.process.status, this.#reading]);
    await this.#writer.close().catch(() => {});
    return code;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  async #read(): Promise<void> {
    let pending = new Uint8Array();
    for await (const chunk of this.process.stdout) {
      pending = await new Blob([pending, chunk]).bytes();
      for (;;) {
        const header = /^Content-Length: (\d+)\r\n\r\n/.exec(new TextDecoder().decode(pending.subarray(0, 40)));
        const end = header ? header[0].length + Number(header[1]) : Infinity;
        if (pending.length < end) break;
        this.#receive(JSON.parse(new TextDecoder().decode(pending.subarray(header![0].length, end))));
        pending = pending.subarray(end);
      }
    }
    this.#hasEnded = true;
    this.#arrival.resolve();
  }

  #receive(message: Json): void {
    const { id, method } = message;
    if (method && id !== undefined) {
      this.write(JSON.stringify({ jsonrpc: "2.0", id, result: this.answers[method] ?? null }));
    }
    this.received.push(message);
    this.#arrival.resolve();
    this.#arrival = Promise.withResolvers();
  }
}
