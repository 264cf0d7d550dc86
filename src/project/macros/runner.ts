// Runs procedural macros for the front end, through the macro server of the toolchain that built them.
import { attempt, error, Failure, InputError, type SourceFile, unsupported } from "../../diagnostics/mod.ts";
import { kindOfPath, reasonOf } from "../../host/mod.ts";
import { type MacroRunner, type ProceduralCall, type ProceduralMacro, shownName } from "../../rust/expand/mod.ts";
import type { CrateInput } from "../../rust/mod.ts";
import { FaultToken, type Trees } from "../../rust/syntax/mod.ts";
import type { Toolchain } from "../project.ts";
import { MacroMemo } from "./memo.ts";
import { PrintedInput } from "./printed_text.ts";
import { expandRequest, type FlatTree, lineColumnAnswer, listRequest, type Question, textAnswer } from "./protocol.ts";
import { type Doubts, receiveTokens } from "./receive_tokens.ts";
import { SentTokens } from "./send_tokens.ts";
import { checkVersion, MacroServer, ServerLost } from "./server.ts";

const SERVER_NAME = "rust-analyzer-proc-macro-srv";
const DEFAULT_SECONDS = 30;
/** After this many uses of a macro have run out of time, its other uses are not tried. */
const MOST_TIMEOUTS = 2;
const MOST_SERVERS = 4;
/** Of Rust 1.x: older servers lack the format, or lay it out otherwise under the same version. */
const FIRST_RELEASE = 95;

interface Expanded {
  readonly output: FlatTree;
  readonly spans: readonly number[];
  readonly sent: SentTokens;
}

export class ToolchainMacros implements MacroRunner {
  /**
   * rustc loads a macro afresh for each crate, and some macros remember their earlier uses. A package's library and its
   * tests have the same source, so each selected crate has a server of its own. Dependencies share one, under null.
   * The latest to be used is last.
   */
  readonly #servers = new Map<CrateInput | null, MacroServer>();
  readonly #timeouts = new Map<string, number>();
  readonly #memo = new MacroMemo();
  #program: string | ServerLost | undefined;

  constructor(readonly toolchain: Toolchain) {}

  list(library: CrateInput): readonly ProceduralMacro[] | string {
    const path = library.macroLibrary;
    if (!path) return "the project's code may not run";
    const owner = [...this.#servers.keys()].at(-1) ?? null;
    try {
      const reply = this.#server(owner).exchange(listRequest(path));
      if (reply.kind === "macros") return reply.macros;
      return `the macro server could not load it${reply.kind === "failed" ? ` (${reply.message})` : ""}`;
    } catch (thrown) {
      if (!(thrown instanceof ServerLost)) throw thrown;
      return this.#discard(owner) ? `loading it ${thrown.message}` : thrown.message;
    }
  }

  run(call: ProceduralCall): Trees {
    if (showsValues(call) && call.mayKeepState() && this.#dependsOnEarlierUses(call)) {
      throw gap(call, "writes other values each time that it runs");
    }
    const { output, spans, sent } = this.#expand(call.caller.isSelected ? call.caller.input : null, call);
    return receiveTokens(output, spans, sent, doubtsAbout(call, output.children.length === 1));
  }

  /** For when a file has changed that a macro may have read. */
  forgetOutputs(): void {
    this.#memo.clear();
  }

  /** As a counter does: kiln leaves uses out, so its numbers would not be rustc's. The trial has a server of its own. */
  #dependsOnEarlierUses(call: ProceduralCall): boolean {
    const literals = (): string => {
      const outcome = attempt(() => this.#expand(call.library, call).output);
      if (!(outcome instanceof Failure)) {
        return outcome.literals.map((text, at) => at % 4 === 1 && outcome.texts[text]).join();
      }
      // It may panic only because this server has missed its other uses, or has seen this one.
      if (outcome.diagnostics[0]!.level === "error") return "";
      throw outcome;
    };
    const [first, second] = [literals(), literals()];
    return first !== "" && second !== "" && first !== second;
  }

  /** Throws a `Failure`. */
  #expand(owner: CrateInput | null, call: ProceduralCall): Expanded {
    const key = `${call.library.macroLibrary} ${call.name}`;
    const timeouts = this.#timeouts.get(key) ?? 0;
    if (timeouts >= MOST_TIMEOUTS) throw gap(call, "ran out of time at its other uses");
    try {
      return expand(() => this.#server(owner), call, mayRemember(call) ? this.#memo : null);
    } catch (thrown) {
      if (!(thrown instanceof ServerLost)) throw thrown;
      if (thrown.isLate) this.#timeouts.set(key, timeouts + 1);
      const reason = this.#discard(owner) ? thrown.message : `cannot be run: ${thrown.message}`;
      throw gap(call, reason, thrown.isLate ? "`KILN_MACRO_TIMEOUT` sets the limit, in seconds" : undefined);
    }
  }

  #server(owner: CrateInput | null): MacroServer {
    const servers = this.#servers;
    // One that has only listed macros is as good as new.
    const unused = servers.get(null)?.hasExpanded === false ? servers.get(null) : undefined;
    const server = servers.get(owner) ?? unused ?? this.#start();
    if (server === unused) servers.delete(null);
    servers.delete(owner);
    servers.set(owner, server);
    const oldest = servers.size > MOST_SERVERS ? servers.keys().find((key) => key !== null) : undefined;
    if (oldest) this.#discard(oldest, true);
    return server;
  }

  #start(): MacroServer {
    const program = this.#program ??= findServer(this.toolchain);
    if (program instanceof ServerLost) throw program;
    try {
      const server = new MacroServer(program, secondsAllowed());
      // A job is synchronous, so this runs as soon as it has ended.
      queueMicrotask(() => [...this.#servers.keys()].forEach((owner) => this.#discard(owner, true)));
      return server;
    } catch (thrown) {
      if (thrown instanceof InputError) throw thrown;
      const reason = thrown instanceof ServerLost ? thrown.message : reasonOf(thrown);
      throw this.#program = new ServerLost(`the macro server did not start: ${reason}`);
    }
  }

  /** False if there was no server. */
  #discard(owner: CrateInput | null, isIdle = false): boolean {
    this.#servers.get(owner)?.close(isIdle);
    return this.#servers.delete(owner);
  }
}

function findServer({ sysroot, version }: Toolchain): string | ServerLost {
  if (Number(version.split(".")[1]) < FIRST_RELEASE) {
    return new ServerLost(`that needs Rust 1.${FIRST_RELEASE} or later, and the toolchain is ${version}`);
  }
  if (Deno.build.os === "windows") return new ServerLost("kiln needs named pipes, which Windows lacks");
  const program = ["libexec", "lib"].map((folder) => `${sysroot}/${folder}/${SERVER_NAME}`).find(kindOfPath);
  if (!program) return new ServerLost(`the toolchain has no \`libexec/${SERVER_NAME}\``);
  const mismatch = checkVersion(program);
  return mismatch ? new ServerLost(mismatch) : program;
}

function secondsAllowed(): number {
  const text = Deno.env.get("KILN_MACRO_TIMEOUT");
  if (!text) return DEFAULT_SECONDS;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`\`KILN_MACRO_TIMEOUT\` must be a whole number of seconds, not \`${text}\``);
}

/** `what` reads like "ended the macro server". */
function gap(call: ProceduralCall, what: string, help?: string): Failure {
  const notes = help ? [{ level: "help", message: help } as const] : [];
  return new Failure(unsupported(call.span, `the procedural macro \`${shownName(call)}\`, which ${what}`, { notes }));
}

/** Function-like macros are the ones that take their values from files and clocks. */
function mayRemember(call: ProceduralCall): boolean {
  return call.caller.session.options.isForEditor === true && call.caller.isSelected && call.kind !== "function" &&
    !call.mayKeepState();
}

function expand(connect: () => MacroServer, call: ProceduralCall, memo: MacroMemo | null): Expanded {
  const sent = new SentTokens();
  const [callSite, mixedSite] = [sent.addSpan(call.callSite), sent.addSpan(call.mixedSite)];
  const input = sent.flatten(call.input, callSite);
  const attribute = call.attribute && sent.flatten(call.attribute, callSite);
  const { rootPath, isTest } = call.caller.input;
  const key = memo &&
    MacroMemo.keyOf([rootPath, isTest, call.library.macroLibrary, call.name, input, attribute], sent.table);
  const known = key && memo.get(key, sent.table);
  if (known) return { ...known, sent };
  const server = connect();
  server.hasExpanded = true;
  const process = call.caller.input.process?.();
  let message = server.exchange(expandRequest({
    library: call.library.macroLibrary!,
    environment: Object.entries(process?.env ?? {}),
    folder: process?.cwd ?? null,
    name: call.name,
    input,
    attribute,
    callSite,
    mixedSite,
    spans: sent.table,
  }));
  // One that asks about its place writes something else at another.
  if (key && message.kind === "expanded") memo.set(key, message);
  while (message.kind !== "expanded" && message.kind !== "failed") {
    message = server.exchange(answer(message as Question, call, sent));
  }
  if (message.kind === "expanded") return { ...message, sent };
  const notes = message.message ? [{ level: "note", message: `it said: ${message.message}` } as const] : [];
  throw new Failure(error(null, call.span, `the procedural macro \`${shownName(call)}\` panicked`, { notes }));
}

/** True of `eval`, `bake` and an editor, as opposed to `check`. */
function showsValues({ caller }: ProceduralCall): boolean {
  const { allowsConstPrinting, isForEditor = false } = caller.session.options;
  return allowsConstPrinting || isForEditor;
}

function doubtsAbout(call: ProceduralCall, isOneToken: boolean): Doubts {
  const input = new PrintedInput([call.input, call.attribute ?? []]);
  // A check shows no values, and does not give up a whole body for the spaces in a message.
  const mindsSpaces = isOneToken || showsValues(call);
  return {
    string(literal, text) {
      if (!mindsSpaces || !input.isMisprintedIn(text.replaceAll('\\"', '"'))) return literal;
      return new FaultToken(gap(call, "prints tokens into a string, where rustc would space them otherwise"), literal);
    },
    group(group) {
      if (call.passesInputWhole()) return group;
      const what = "may change how an argument of `macro_rules!` binds";
      return new FaultToken(gap(call, what, "put parentheses around the argument, as in `($e)`"), group);
    },
  };
}

/** Throws a `ServerLost` unless kiln knows what rustc would say. */
function answer(question: Question, { caller: { session } }: ProceduralCall, sent: SentTokens): Uint8Array {
  const fileAt = (position: number): SourceFile => {
    const file = session.sources.fileAt(position);
    if (file && !file.isLibrary) return file;
    throw new ServerLost("asks where a token of the standard library's macros is");
  };
  switch (question.kind) {
    case "file":
      return textAnswer("file", session.options.macroPath(fileAt(sent.spans[question.file]!.lo).path));
    case "localFile":
      return textAnswer("localFile", fileAt(sent.spans[question.file]!.lo).path);
    case "sourceText": {
      const { text, start } = fileAt(question.start);
      return textAnswer("sourceText", text.slice(question.start - start, question.end - start));
    }
    case "lineColumn": {
      const { line, column } = fileAt(question.start).lineColumn(question.start);
      return lineColumnAnswer(line, column);
    }
    default:
      throw new ServerLost("asks about its source position in a way that kiln cannot answer");
  }
}
