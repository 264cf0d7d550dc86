// The messages of `rust-analyzer-proc-macro-srv`, in its bidirectional format. The older JSON format will not do: there
// a macro that asks for its line or file is silently given a made-up one, and `Span::resolved_at` loses its hygiene.
import type { ProceduralKind, ProceduralMacro } from "../../rust/expand/mod.ts";
import { MalformedMessage, MessageReader, MessageWriter } from "./postcard.ts";

/** The protocol is unstable, so kiln speaks only a version that its tests have run against. */
export const PROTOCOL_VERSION = 6;
export const FORMAT = "bidirectional-postcard-prototype";

/** Token trees as arrays of numbers. Each `span` is a row of the message's table of spans. */
export interface FlatTree {
  /** Opening span, closing span, delimiter, and the range of its `children`. The first is the root. */
  readonly groups: number[];
  /** Span, text, kind (with a raw string's count of `#` in the second byte), and suffix. */
  readonly literals: number[];
  /** Span, character, and whether the next one is joined to it. */
  readonly puncts: number[];
  /** Span, text, and whether it is raw. */
  readonly idents: number[];
  /** Each is the number of a record, times four, plus one of the tags below. */
  readonly children: number[];
  readonly texts: string[];
}

export const [GROUP, LITERAL, PUNCT, IDENT] = [0, 1, 2, 3] as const;
/** By their number in a group's record. An invisible group has none. */
export const DELIMITERS = ["", "(", "{", "["] as const;
/** By their number in a literal's record: the token's kind, and what stands before any `#` and the quote. */
export const LITERAL_KINDS = [
  null,
  ["byte", "b"],
  ["char", ""],
  ["int", ""],
  ["float", ""],
  ["str", ""],
  ["str", "r"],
  ["byteStr", "b"],
  ["byteStr", "br"],
  ["cStr", "c"],
  ["cStr", "cr"],
] as const;
export const NO_SUFFIX = 0xffffffff;
/** A row of the table of spans is a file, an anchor in it, a start, an end, and a hygiene context. */
export const SPAN_WIDTH = 5;
/** Added to every position. The server gives tokens parsed from a string their offsets in it, which stay below this. */
export const SHIFT = 2 ** 30;

/** The position that the server means; null if it is inside a string that the macro parsed. */
export function positionOf(sent: number): number | null {
  return sent >= SHIFT ? sent - SHIFT : null;
}

export interface ExpandRequest {
  readonly library: string;
  readonly environment: readonly (readonly [string, string])[];
  readonly folder: string | null;
  readonly name: string;
  readonly input: FlatTree;
  readonly attribute: FlatTree | null;
  readonly callSite: number;
  readonly mixedSite: number;
  readonly spans: readonly number[];
}

/** What a running macro asks about a span. */
export type Question =
  | { readonly kind: "file" | "localFile"; readonly file: number }
  | { readonly kind: "sourceText"; readonly start: number; readonly end: number }
  | { readonly kind: "lineColumn"; readonly start: number }
  | { readonly kind: "otherQuestion" };

export type Reply =
  | { readonly kind: "macros"; readonly macros: ProceduralMacro[] }
  | { readonly kind: "configured" }
  | { readonly kind: "expanded"; readonly output: FlatTree; readonly spans: number[] }
  | { readonly kind: "failed"; readonly message: string };

const [REQUEST, RESPONSE, QUESTION, ANSWER] = [0, 1, 2, 3];
const MACRO_KINDS: readonly ProceduralKind[] = ["derive", "attribute", "function"];

export function listRequest(library: string): Uint8Array {
  return new MessageWriter().number(REQUEST).number(0).text(library).frame();
}

/** Makes spans rows of a table, without which the server asks no questions. */
export function spanTableRequest(): Uint8Array {
  return new MessageWriter().number(REQUEST).number(3).number(1).frame();
}

export function expandRequest(request: ExpandRequest): Uint8Array {
  const { environment, attribute, callSite, mixedSite } = request;
  const out = new MessageWriter().number(REQUEST).number(1).text(request.library).number(environment.length);
  for (const [name, value] of environment) out.text(name).text(value);
  writeTree(out.optionalText(request.folder), request.input).text(request.name).number(attribute ? 1 : 0);
  if (attribute) writeTree(out, attribute);
  // The first is `def_site`, which only nightly Rust can ask for.
  return out.number(mixedSite).number(callSite).number(mixedSite).numbers(request.spans).frame();
}

function writeTree(out: MessageWriter, { groups, literals, puncts, idents, children, texts }: FlatTree): MessageWriter {
  out.numbers(groups).numbers(literals).numbers(puncts).numbers(idents).numbers(children).number(texts.length);
  for (const text of texts) out.text(text);
  return out;
}

export function textAnswer(question: "file" | "sourceText" | "localFile", text: string): Uint8Array {
  const out = new MessageWriter().number(ANSWER);
  if (question === "file") return out.number(0).text(text).frame();
  return out.number(question === "sourceText" ? 1 : 2).optionalText(text).frame();
}

export function lineColumnAnswer(line: number, column: number): Uint8Array {
  return new MessageWriter().number(ANSWER).number(3).number(line).number(column).frame();
}

/** The message with which `bytes` end, or null. Macros share the server's output, so their text may come before it. */
export function findMessage(bytes: Uint8Array): Reply | Question | null {
  for (let start = 0; start + 1 < bytes.length; start++) {
    if (!mayStartMessage(bytes, start)) continue;
    try {
      const reader = new MessageReader(bytes.subarray(start));
      const message = readMessage(reader);
      reader.expectEnd();
      return message;
    } catch (thrown) {
      if (!(thrown instanceof MalformedMessage)) throw thrown;
    }
  }
  return null;
}

const LONGEST_QUESTION = 32;

/** Trying to decode costs as much as the rest is long, so it must be rare in a flood of printed text. */
function mayStartMessage(bytes: Uint8Array, start: number): boolean {
  if (bytes[start + 1] === QUESTION) return bytes.length - start <= LONGEST_QUESTION;
  // The frame's first byte says how far it is to the first zero, which is the variant of a list of macros.
  return bytes[start + 1] === RESPONSE && (bytes[start] === 2 || bytes[start + 2] === 3 || bytes[start + 2] === 4);
}

function readMessage(reader: MessageReader): Reply | Question {
  const direction = reader.number();
  const variant = reader.number();
  if (direction === QUESTION) return readQuestion(reader, variant);
  if (direction !== RESPONSE || ![0, 3, 4].includes(variant)) throw new MalformedMessage();
  const isError = reader.number() !== 0;
  if (variant === 3) return { kind: "configured" };
  if (isError) return { kind: "failed", message: reader.text() };
  if (variant === 4) return { kind: "expanded", output: readTree(reader), spans: reader.numbers() };
  return { kind: "macros", macros: reader.list(() => ({ name: reader.text(), kind: MACRO_KINDS[reader.number()]! })) };
}

/** How many numbers each variant of a question has. */
const QUESTION_LENGTHS = [1, 4, 1, 3, 4, 5, 5];

function readQuestion(reader: MessageReader, variant: number): Question {
  const length = QUESTION_LENGTHS[variant];
  if (!length) throw new MalformedMessage();
  const [file = 0, , start = 0, end = 0] = Array.from({ length }, () => reader.number());
  if (variant === 0 || variant === 2) return { kind: variant === 0 ? "file" : "localFile", file };
  if (variant > 3 || positionOf(start) === null) return { kind: "otherQuestion" };
  if (variant === 3) return { kind: "lineColumn", start: start - SHIFT };
  return { kind: "sourceText", start: start - SHIFT, end: end - SHIFT };
}

function readTree(reader: MessageReader): FlatTree {
  return {
    groups: reader.numbers(),
    literals: reader.numbers(),
    puncts: reader.numbers(),
    idents: reader.numbers(),
    children: reader.numbers(),
    texts: reader.list(() => reader.text()),
  };
}
