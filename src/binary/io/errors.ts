import { InputError, isSystemError, plainReason } from "../../diagnostics/input_error.ts";

/** A file is not what its first bytes say, or is past one of kiln's limits. */
export class FormatError extends InputError {}

/** Something to tell the user about one file, or one member of it. */
export interface FileMessage {
  readonly file: string;
  readonly member: string | null;
  readonly message: string;
}

/** Why a file could not be handled. A fault in kiln itself is thrown again. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof InputError) return thrown.message;
  if (isSystemError(thrown)) return plainReason(thrown);
  throw thrown;
}

/** Undefined if the operating system refuses the step. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined;
    throw thrown;
  }
}

/** `lib.a(main.o)`, as linkers write it. */
export function placeName(file: string, member: string | null): string {
  return member === null ? file : `${file}(${member})`;
}

export function hex(offset: number): string {
  return `0x${offset.toString(16)}`;
}
