// What Cargo says that it built. Unlike the wrappers, it also names what was already up to date.
import { flagValues } from "../host/mod.ts";
import type { CargoCommand } from "./cargo_command.ts";
import type { Listener } from "./job.ts";

/** Under `run`, `test` and the like, standard output belongs to the user's program. */
const QUIET_SUBCOMMANDS = ["build", "b", "rustc"];
const IN_WORK_FOLDER = /\/(?:deps|build\/[^/]+-[0-9a-f]{16})\/[^/]+$/;

interface Message {
  readonly reason?: string;
  readonly target?: { readonly kind: readonly string[] };
  readonly filenames?: readonly string[];
  readonly executable?: string | null;
}

export class CargoMessages implements Listener {
  readonly #artifacts: Message[] = [];

  private constructor(private readonly isWantedByUser: boolean) {}

  /** Undefined if the command cannot be made to print messages. */
  static of({ subcommand, words, isClosed }: CargoCommand): CargoMessages | undefined {
    const formats = flagValues(words, "--message-format");
    const canSpeak = QUIET_SUBCOMMANDS.includes(subcommand ?? "") && formats.every((name) => name.includes("json"));
    return canSpeak && !isClosed ? new CargoMessages(formats.length > 0) : undefined;
  }

  adjust(command: readonly string[]): readonly string[] {
    const end = command.includes("--") ? command.indexOf("--") : command.length;
    return this.isWantedByUser ? command : command.toSpliced(end, 0, "--message-format=json-render-diagnostics");
  }

  keepsToItself(line: string): boolean {
    const message = parsed(line);
    if (message?.reason === "compiler-artifact") this.#artifacts.push(message);
    return message?.reason !== undefined && !this.isWantedByUser;
  }

  /** What Cargo put in the profile's folder, and the programs that it left elsewhere, such as tests. */
  get files(): { path: string; isMacro: boolean }[] {
    return this.#artifacts.flatMap(({ target, filenames = [], executable }) =>
      filenames.filter((path) => path === executable || !IN_WORK_FOLDER.test(path))
        .map((path) => ({ path, isMacro: !!target?.kind.includes("proc-macro") }))
    );
  }
}

function parsed(line: string): Message | undefined {
  try {
    return line.startsWith('{"reason":') ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}
