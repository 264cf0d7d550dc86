import { InputError } from "../../diagnostics/mod.ts";

/** A file is not what its first bytes say, or is past one of kiln's limits. */
export class FormatError extends InputError {}

/** Something to tell the user about one file, or one member of it. */
export interface FileMessage {
  readonly file: string;
  readonly member: string | null;
  readonly message: string;
}
