import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Tracer } from "./inspect/tracing.ts";
import type { Profiler } from "./run/profiler.ts";

export const DEFAULT_MAX_STEPS = 4_000_000_000;
export const DEFAULT_MAX_MEMORY = 2 ** 31;

export interface Progress {
  readonly constant: string;
  readonly steps: number;
  /** In bytes. */
  readonly memory: number;
  /** The innermost function outside the library. */
  where(): string;
}

export interface EvaluatorOptions {
  readonly optimizationLevel: 0 | 2;
  /** `long_running_const_eval` has its lint level in `check`, and is at most a warning in `eval`. */
  readonly mode: "check" | "eval";
  /** Calls and loop iterations, for each constant. */
  readonly maxSteps: number;
  /** In bytes, for all live allocations together. */
  readonly maxMemory: number;
  /** Called every few tens of milliseconds of a long evaluation. Returning true throws `Interrupted`. */
  readonly onProgress?: (progress: Progress) => boolean;
  /** Takes what const code prints, and the lines of a trace, with nothing escaped. */
  readonly onPrint?: (text: string) => void;
  readonly tracer?: Tracer;
  /** Turns the optimiser off, so that every call has a frame. */
  readonly profiler?: Profiler;
  /** Adds each frame's variables to a failure. Turns the optimiser off, so that they all exist. */
  readonly showsLocals?: boolean;
  /** Keeps all bytecode for `bytecodeListing`. */
  readonly keepsListing?: boolean;
  /** The steps between the optimiser's looks at what is running. Tests lower it, to optimise short programs. */
  readonly samplingSteps?: number;
  /** What `-O2` compiles to WebAssembly; `hot` by default. Tests choose `always`, which compiles before the first run. */
  readonly compiles?: "never" | "hot" | "always";
  /** Charges one step for a call of the library and for each of its loop turns, for the tool that weighs them. */
  readonly countsOwnSteps?: boolean;
}

/** Says where an evaluation was when it was asked to stop. Not a `Failure`, so no query remembers it. */
export class Interrupted {
  constructor(readonly diagnostic: Diagnostic) {}
}
