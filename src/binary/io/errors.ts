import { InputError } from "../../diagnostics/mod.ts";
import type { Place } from "./names.ts";

/** A file is not what its first bytes say, or is past one of kiln's limits. */
export class FormatError extends InputError {}

/** The data may well be sound, but kiln lacks the means to open it. */
export class BeyondKiln extends FormatError {}

/** Something to tell the user about one file, or one member of it. */
export interface FileMessage extends Place {
  readonly message: string;
}
