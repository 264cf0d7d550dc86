// One run of Cargo, or one lone file, as an editor keeps it: loaded again when its inputs change, and checked a crate at
// a time.
import { dirname, join } from "@std/path";
import { InputError, NO_SPAN, type SourceFile } from "../../diagnostics/mod.ts";
import { ancestors, isUnder } from "../../host/mod.ts";
import { type DiskProject, loadProject, type ProjectOptions } from "../../project/mod.ts";
import type { Crate, CrateInput } from "../../rust/mod.ts";
import { itemsNear } from "../../rust/resolve/mod.ts";
import type { Crash, Settings } from "../job_session.ts";
import { type Buffers, canonicalPath } from "../tracked_files.ts";
import { BuildStamps, WarmProject } from "../warm_project.ts";
import type { Scene } from "./places.ts";
import { type Verdict, verdictOf } from "./problems.ts";

/** A file, in one of the crates that it is part of. */
export interface Home extends Scene {
  readonly file: SourceFile;
  readonly member: Member;
}

export interface Surroundings {
  readonly buffers: Buffers;
  readonly settings: Settings;
  /** Something that keeps kiln from answering, and that the user can mend. */
  onObstacle(obstacle: InputError): void;
  onCrash(crash: Crash): void;
}

/** A crate of a build. Unlike a `Crate`, it lasts through edits. */
export class Member {
  /** The latest, which may be about an earlier text. */
  verdict: Verdict | undefined;
  #judged: WeakRef<Crate> | undefined;
  #isBlocked = false;

  constructor(readonly warm: WarmProject, readonly input: CrateInput, private readonly surroundings: Surroundings) {}

  get packageFolder(): string | undefined {
    const folder = this.warm.project.toolchain && this.input.env("CARGO_MANIFEST_DIR");
    return folder && canonicalPath(folder);
  }

  /** Null if the crate cannot be read, since a build script or a macro that it needs does not build. */
  use<T>(action: (scene: Scene) => T): T | null {
    if (this.#isBlocked) return null;
    const { warm, input, surroundings } = this;
    const session = warm.session("check", surroundings.settings);
    const crashesBefore = session.crashes.length;
    try {
      const crate = session.isolate(NO_SPAN, `reading \`${input.name}\``, () => session.resolver.crateOf(input));
      return "root" in crate ? action({ session, files: warm.project.files, crate }) : null;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.#isBlocked = true;
      warm.discardSession();
      surroundings.onObstacle(thrown);
      return null;
    } finally {
      session.crashes.slice(crashesBefore).forEach(surroundings.onCrash);
    }
  }

  homeOf(path: string): Home | null {
    return this.use((scene) => {
      const { session, files, crate } = scene;
      const find = (): SourceFile | undefined => crate.sourceFiles.find((file) => files.canonical(file.path) === path);
      if (!find()) session.isolate(NO_SPAN, "reading modules", () => [...itemsNear(crate, () => false)]);
      const file = find();
      return file ? { ...scene, file, member: this } : null;
    });
  }

  /** False if the verdict was up to date. */
  check(): boolean {
    return this.use((scene) => {
      if (this.#judged?.deref() === scene.crate) return false;
      this.verdict = verdictOf(scene);
      this.#judged = new WeakRef(scene.crate);
      return true;
    }) ?? false;
  }
}

export class Build {
  members: readonly Member[] = [];
  /** Why Cargo could not load it. */
  fault: InputError | undefined;
  /** Its owner sets this, and any change unsets it. */
  isChecked = false;
  #parts: readonly WarmProject[] = [];
  #inputs: readonly string[];
  #fingerprint: string | undefined;
  #stamps: BuildStamps | undefined;
  #loading: Promise<void> | undefined;
  readonly #dependencies = new Map<CrateInput, Member>();

  /** `root` is a manifest or a lone file. */
  constructor(readonly root: string, readonly options: ProjectOptions, private readonly surroundings: Surroundings) {
    const isLone = options.source !== undefined;
    this.#inputs = isLone ? [] : ancestors(dirname(root)).map((folder) => join(folder, "Cargo.toml"));
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  get isOutdated(): boolean {
    return this.#stamps?.isOutdated(this.#parts[0]?.project.files.paths ?? []) ?? true;
  }

  /** For a change that no input shows, such as a new file in `tests/`. */
  outdate(): void {
    this.#stamps = undefined;
  }

  forgetMacroOutputs(): void {
    for (const part of this.#parts) part.forgetMacroOutputs();
  }

  /** Asks Cargo again if it must. */
  async ready(): Promise<void> {
    if (!this.#loading && this.isOutdated) this.#loading = this.#load().finally(() => this.#loading = undefined);
    await this.#loading;
  }

  /** Takes in the edits to source files. */
  refresh(): void {
    for (const part of this.#parts) if (part.refresh()) this.isChecked = false;
  }

  /** Tries the crates whose root lies nearest first, since trying one means reading it. */
  homeOf(path: string, onlyTests = false): Home | null {
    this.refresh();
    const nearness = ({ warm, input }: Member): number => {
      const root = canonicalPath(warm.project.files.locate(input.rootPath));
      return root === path ? Infinity : isUnder(path, dirname(root)) ? dirname(root).length : 0;
    };
    const ranked = this.members.filter(({ input }) => input.isTest || !onlyTests).filter((member) =>
      isUnder(path, member.packageFolder ?? "/") || nearness(member)
    )
      .map((member) => ({ member, rank: nearness(member) }))
      .sort((a, b) => Number(b.rank > a.rank) - Number(b.rank < a.rank));
    return ranked.values().map(({ member }) => member.homeOf(path)).find(Boolean) ?? null;
  }

  homeInDependency(path: string): Home | null {
    this.refresh();
    const [warm] = this.#parts;
    const reached = new Set(warm?.project.crates);
    for (const input of reached) {
      for (const dependency of input.externs.values()) reached.add(dependency);
      if (!isUnder(path, dirname(canonicalPath(warm!.project.files.locate(input.rootPath))))) continue;
      const home = this.#dependencies.getOrInsertComputed(input, () => new Member(warm!, input, this.surroundings))
        .homeOf(path);
      if (home) return home;
    }
    return null;
  }

  async #load(): Promise<void> {
    const startedAt = Date.now();
    let project: DiskProject | undefined;
    try {
      project = await loadProject(this.options);
      this.fault = undefined;
    } catch (thrown) {
      this.fault = thrown instanceof InputError ? thrown : new InputError(`cannot load the project: ${thrown}`);
      this.surroundings.onObstacle(this.fault);
    }
    if (project && this.options.source !== undefined) project.files.paths.add(this.root);
    this.#inputs = project?.buildInputs ?? this.#inputs;
    this.#stamps = new BuildStamps(this.#inputs, startedAt, project?.buildFolders);
    this.isChecked = false;
    const before = this.#fingerprint;
    this.#fingerprint = project?.fingerprint?.();
    // Many a build script runs again at every save, and says the same each time.
    if (before !== undefined && before === this.#fingerprint) return;
    const parts = project ? [project, ...project.hostPart ? [{ ...project.hostPart, files: project.files }] : []] : [];
    this.#parts = parts.map((part) =>
      new WarmProject({ ...part, pathRules: project!.pathRules }, this.surroundings.buffers)
    );
    this.#dependencies.clear();
    this.members = this.#parts.flatMap((warm) =>
      warm.project.crates.filter(({ rootText }) => rootText === undefined)
        .map((input) => new Member(warm, input, this.surroundings))
    );
  }
}
