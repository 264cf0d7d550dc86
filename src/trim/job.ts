// A build as the user asked for it, and what kiln works out about it before it runs.
import { DELIMITER, join } from "@std/path";
import { unlessRefused } from "../host/mod.ts";
import type { PrefixPair, PrefixRule, Scope } from "../paths/mod.ts";
import type { BuildLog } from "./build_log.ts";
import type { Rustc } from "./rustc.ts";

export interface Job {
  readonly command: readonly string[];
  readonly cwd: string;
  /** On top of kiln's own environment. */
  readonly env: Readonly<Record<string, string>>;
  /** Undefined for the project's default. */
  readonly trim: ReadonlySet<Scope> | undefined;
  /** The user's rules, weaker and stronger than kiln's. Those that name no scopes get `unscoped`. */
  rules(unscoped?: ReadonlySet<Scope>): { inherited: PrefixRule[]; own: PrefixRule[] };
  /** What the root becomes, in place of `.`. */
  readonly placeholder?: string;
  /** Files or folders to scan and compare, in place of those that kiln finds. */
  readonly artifacts: readonly string[];
  /** In place of the folder in the user's cache. */
  readonly stateFolder?: string;
  report(level: "note" | "warning", message: string): void;
}

/** Reads what a build tool says on its standard output. */
export interface Listener {
  /** The command, with the flags that make the tool speak. */
  adjust(command: readonly string[]): readonly string[];
  /** Takes in one line, and says whether the user is spared it. */
  keepsToItself(line: string): boolean;
}

/** Where Cargo puts intermediate files, and where the final ones. */
export interface CargoFolders {
  readonly build: string;
  readonly target: string;
}

/** What differs between Cargo and other build tools. */
export interface Site {
  /** The folder that is mapped to `.`. */
  readonly home: string;
  /** The folder that holds the project: `home`, or one above it. */
  readonly root: string;
  readonly scopes: ReadonlySet<Scope>;
  /** The other folders to hide, each in one spelling. */
  readonly folders: readonly PrefixPair[];
  readonly rustc: Rustc | undefined;
  /** The `RUSTC_WRAPPER` that the user has. */
  readonly rustcWrapper: string | undefined;
  readonly cargoFolders?: CargoFolders;
  /** Where the wrappers' log is kept between runs, unless in kiln's state folder. */
  readonly logFolder?: string;
  /** The folders whose build files say what the build does. */
  readonly buildFileFolders: readonly string[];
  readonly listener?: Listener;
  /** What the build made. Files from before `startedAt` were not written by this run. A gate looks further afield. */
  artifacts(log: BuildLog, startedAt: Date, isGate: boolean): string[];
  /** The folders that a copy of the project needs, and those that the build writes to outside them. */
  layout(): Promise<{ sources: string[]; outputs: string[] }>;
}

export function variable(job: Job, name: string): string | undefined {
  return job.env[name] ?? Deno.env.get(name);
}

export function searchPath(job: Job): string[] {
  return (variable(job, "PATH") ?? "").split(DELIMITER).filter((folder) => folder.startsWith("/"));
}

export function isExecutable(path: string): boolean {
  const info = unlessRefused(() => Deno.statSync(path));
  return !!info?.isFile && (info.mode! & 0o111) !== 0;
}

export function findProgram(job: Job, name: string): string | undefined {
  return searchPath(job).map((folder) => join(folder, name)).find(isExecutable);
}

/** The output of a command that only reads, or undefined if it fails: the build itself will say why. */
export async function ask(job: Job, [program, ...args]: readonly string[], env = {}): Promise<string | undefined> {
  const options = { args, cwd: job.cwd, env: { ...job.env, ...env }, stdin: "null", stderr: "null" } as const;
  try {
    const { success, stdout } = await new Deno.Command(program!, options).output();
    return success ? new TextDecoder().decode(stdout) : undefined;
  } catch (thrown) {
    if (thrown instanceof Deno.errors.NotFound || thrown instanceof Deno.errors.PermissionDenied) return undefined;
    throw thrown;
  }
}
