// The protocol library on Deno's standard streams, with the input coming from a worker.
import {
  AbstractMessageBuffer,
  type DataCallback,
  type Disposable,
  Emitter,
  Message,
  RAL,
  ReadableStreamMessageReader,
  WriteableStreamMessageWriter,
} from "vscode-jsonrpc";
import { type Connection, createConnection } from "vscode-languageserver";
import type { Input } from "./input.ts";

/** The library is bound to Node from source, and to a browser in a bundle. Both have this form, which its types lack. */
type FromStreams = (reader: ReadableStreamMessageReader, writer: WriteableStreamMessageWriter) => Connection;

const never = (): Disposable => ({ dispose() {} });

/** Node's binding takes only its own buffers: it runs two messages together if a plain array holds both. */
class MessageBuffer extends AbstractMessageBuffer {
  protected emptyBuffer = (): Uint8Array => new Uint8Array();
  protected fromString = (text: string): Uint8Array => new TextEncoder().encode(text);
  protected override toString = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  protected asNative = (bytes: Uint8Array, length?: number): Uint8Array => bytes.subarray(0, length);
  protected allocNative = (length: number): Uint8Array => new Uint8Array(length);
}

function adaptRuntime(): void {
  const runtime = RAL();
  // Thus every message that has come is handled, and every answer written, before a timer starts other work.
  const setImmediate: RAL["timer"]["setImmediate"] = (callback, ...args) => {
    let isWanted = true;
    queueMicrotask(() => isWanted && callback(...args));
    return { dispose: () => isWanted = false };
  };
  RAL.install({
    ...runtime,
    messageBuffer: { create: (encoding) => new MessageBuffer(encoding) },
    timer: { ...runtime.timer, setImmediate },
  });
}

/** An answer may be waiting for the client, which has gone. */
const LAST_ANSWERS_MS = 30_000;

/** `onEnd` is called when the client says to exit, or has gone and has its answers: a script may send all at once. */
export function connect(input: Input, onEnd: () => void): Connection {
  adaptRuntime();
  const data = new Emitter<Uint8Array>();
  const unanswered = new Set<unknown>();
  let isClosed = false;
  const endIfDone = (): void => {
    if (isClosed && unanswered.size === 0) onEnd();
  };
  const close = (): void => {
    isClosed = true;
    setTimeout(onEnd, LAST_ANSWERS_MS);
    endIfDone();
  };
  // The timer lets the last chunk be decoded first.
  input.start((chunk) => chunk ? data.fire(chunk) : setTimeout(close));
  const write = (chunk: Uint8Array | string): Promise<void> => {
    const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    try {
      for (let written = 0; written < bytes.length;) written += Deno.stdout.writeSync(bytes.subarray(written));
    } catch {
      onEnd();
    }
    return Promise.resolve();
  };
  const events = { onClose: never, onError: never, onEnd: never };
  class Reader extends ReadableStreamMessageReader {
    override listen(callback: DataCallback): Disposable {
      return super.listen((message) => {
        if (Message.isRequest(message)) unanswered.add(message.id);
        callback(message);
      });
    }
  }
  class Writer extends WriteableStreamMessageWriter {
    override async write(message: Message): Promise<void> {
      await super.write(message);
      if (Message.isResponse(message)) unanswered.delete(message.id);
      endIfDone();
    }
  }
  const connection = (createConnection as unknown as FromStreams)(
    new Reader({ ...events, onData: data.event }),
    new Writer({ ...events, write, end() {} }),
  );
  connection.onExit(onEnd);
  return connection;
}
