import {
  type Diagnostic,
  type Edition,
  Failure,
  NO_SPAN,
  type SourceFile,
  unsupported,
} from "../../diagnostics/mod.ts";
import type { AdtDef, ImplDef, ItemDef, TraitDef } from "../defs.ts";
import { type Crate, type CrateInput, DEFAULT_RECURSION_LIMIT, type LintRegion, type Session } from "../session.ts";
import type { Deferrals } from "./deferred.ts";
import type { EmbeddedLibrary, Origin } from "./library.ts";
import { type Binding, type Import, type Macro, type Miss, Module } from "./modules.ts";
import { moduleRib, type Rib } from "./rib.ts";

/** Tells which answers about imports may still change. */
export interface Clock {
  /** Answers found inside another import, or while macros are being expanded, may be incomplete. */
  depth: number;
  /** Advances whenever something is learnt that could turn a miss into a hit. */
  epoch: number;
  /** Changes while a module is collected, so that imports begun outside do not look like cycles. */
  generation: number;
}

/** What the crates of a session share, and the re-entry points of the mutually recursive parts. */
export interface Context {
  readonly session: Session;
  readonly clock: Clock;
  readonly embedded: EmbeddedLibrary;
  readonly library: CrateState;
  readonly lintedRegions: LintRegion[];
  /** Rises for ever: it numbers definitions, and orders variables against macro definitions. */
  nextId(): number;
  /** Reads nothing until a name is looked up in the crate's root. */
  dependency(input: CrateInput): CrateState;
  /** Reads the crate's source, even if it holds procedural macros. */
  crateOf(input: CrateInput): CrateState;
  /** Runs the procedural macros that wait for a need; false if there were none. */
  expandDeferred(crate: CrateState): boolean;
  uncoverExportedMacros(crate: CrateState): void;
  explainImport(entry: Import, miss: Miss): Diagnostic;
  traitsInScope(rib: Rib, name: string): readonly TraitDef[];
  blindSpot(rib: Rib): string | null;
}

/** A macro call or attribute that waits for a name which another expansion may define. */
export interface Pending {
  /** False if it has to wait longer. With `isLastTry` it succeeds or reports why not. */
  (isLastTry: boolean): boolean;
}

export interface MacroUse {
  readonly root: Module;
  /** Null for all of the crate's macros. */
  readonly names: readonly string[] | null;
}

/** Fails, with no span, when asked for a setting that a build script might have made. */
class Settings extends Set<string> {
  constructor(entries: readonly string[], readonly unknowns: CrateInput["unknowns"]) {
    super(entries);
  }

  override has(entry: string): boolean {
    if (super.has(entry)) return true;
    if (this.unknowns?.cfg(entry.split("=")[0]!)) throw new Failure(unsupported(NO_SPAN, this.unknowns.missing));
    return false;
  }
}

export class CrateState implements Crate {
  readonly name: string;
  readonly edition: Edition;
  readonly session: Session;
  readonly isSelected: boolean;
  readonly root: Module;
  readonly sourceFiles: SourceFile[] = [];
  readonly askedPaths: Set<string> = new Set();
  #cfg: ReadonlySet<string> | undefined;
  recursionLimit = DEFAULT_RECURSION_LIMIT;
  isNoStd = false;
  /** What went wrong while its modules were collected. */
  readonly diagnostics: Diagnostic[] = [];
  /** The first fault that may have cost it an impl or a macro. */
  blindedBy: Diagnostic | null = null;
  /** What `extern crate` items at the root add to the extern prelude. */
  readonly externPrelude: Map<string, Binding> = new Map();
  /** The crates whose names it has used so far. */
  readonly named: Set<CrateState> = new Set();
  readonly macroUses: MacroUse[] = [];
  /** Every `macro_rules!` met so far, by name. */
  readonly macros: Map<string, Macro[]> = new Map();
  readonly adts: AdtDef[] = [];
  /** How often a finished expansion or module has put macros into the middle of a textual scope. */
  filledGaps = 0;
  /** Searching for a near name is slow, and helps nobody after this many errors. */
  suggestionsLeft = 50;
  /** Once a macro passes the recursion limit, the rest of its expansion is given up: it may double at each level. */
  runaway: Diagnostic | null = null;
  /** The calls expanded as arguments of built-in macros. */
  eagerCalls = 0;
  pending: Pending[] = [];
  isCollecting = false;
  /** Whether procedural macros among its items wait until they are needed, and those that may still be waiting. */
  defersMacros: boolean;
  deferrals: Deferrals | null = null;
  /** Types that have been put to use since the impl table last ran the macros that mention them. */
  readonly typesInUse: AdtDef[] = [];
  /** For a crate of procedural macros that cannot be run: why not. */
  opaqueReason: string | null = null;
  /** Impls that the impl table has not taken in yet. */
  newImpls: ImplDef[] = [];
  /** Items whose bodies have not been searched for impls yet. */
  unsearched: ItemDef[] = [];
  /** Of the library only. */
  readonly origins: Map<string, Origin> = new Map();

  constructor(
    readonly context: Context,
    readonly input: CrateInput,
    readonly isLibrary: boolean,
  ) {
    this.name = input.name;
    this.edition = input.edition;
    this.session = context.session;
    this.isSelected = this.session.selected.includes(input);
    this.defersMacros = input.externs.size > 0;
    this.root = new Module(input.name, null, this, NO_SPAN, null);
    moduleRib(this.root, null);
  }

  addSource(path: string, text: string): SourceFile {
    const file = this.session.sources.add(path, text, this.isLibrary);
    this.sourceFiles.push(file);
    return file;
  }

  /** Asking the input may run rustc, so it waits until the crate is read. */
  get cfg(): ReadonlySet<string> {
    const { input, session } = this;
    return this.#cfg ??= new Settings([...input.builtInCfg ?? session.target.cfg, ...input.cfg], input.unknowns);
  }
}

/** Runs `action`, which declares items, and then expands the macro calls it left waiting, to a fixed point. */
export function collecting(crate: CrateState, action: () => void): void {
  if (crate.isCollecting) return action();
  const { clock } = crate.context;
  crate.isCollecting = true;
  clock.depth++;
  clock.generation++;
  try {
    action();
    expandPending(crate, clock);
  } finally {
    crate.isCollecting = false;
    clock.depth--;
    clock.generation--;
    clock.epoch++;
  }
}

function expandPending(crate: CrateState, clock: Clock): void {
  let isStuck = false;
  while (crate.pending.length > 0) {
    // Depth first, so that endless recursion meets its limit before it has spread.
    const stack = crate.pending.splice(0).reverse();
    const waiting: Pending[] = [];
    let hasProgressed = false;
    for (let attempt = stack.pop(); attempt; attempt = stack.pop()) {
      clock.epoch++;
      if (attempt(isStuck)) hasProgressed = true;
      else waiting.push(attempt);
      hasProgressed ||= crate.pending.length > 0;
      while (crate.pending.length > 0) stack.push(crate.pending.pop()!);
    }
    crate.pending = waiting;
    isStuck = !hasProgressed && !crate.context.expandDeferred(crate);
  }
}

export function ensureLoaded(module: Module): void {
  const { load } = module;
  if (!load) return;
  module.load = null;
  collecting(module.crate, load);
  if (!module.outer) module.crate.context.uncoverExportedMacros(module.crate);
}
