import type { Arguments, FlagSpecs } from "./flags.ts";

export const EXIT = {
  ok: 0,
  /** An error in the program, a leak, a stale baked file, builds that differ. */
  finding: 1,
  /** Usage, I/O, a malformed file, a refused patch, an internal error. */
  failed: 2,
  /** No finding, but part of the input is beyond kiln. */
  unsupported: 3,
} as const;

/** The default export of a command's module. */
export interface Command<Specs extends FlagSpecs = FlagSpecs> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** Each form of the command line, after `kiln NAME`. */
  readonly usage: readonly string[];
  readonly description?: string;
  readonly flags: Specs;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  /** Returns the exit status. */
  run(args: Arguments<Specs>): number | Promise<number>;
}

export type CommandTable = Readonly<Record<string, () => Promise<{ default: Command }>>>;

/** Lets `run` see the types of the flags. */
export function defineCommand<const Specs extends FlagSpecs>(command: Command<Specs>): Command {
  return command as unknown as Command;
}

/** A mistake on the command line: shown with a pointer to `--help`. */
export class UsageError extends Error {
  constructor(message: string, readonly hint?: string) {
    super(message);
  }
}
