// The files that are open in an editor, and the builds that they belong to.
//
// A file is looked for in the workspace as `cargo check` builds it, then with its tests and examples, which are loaded
// only once such a file is open, and failing both it is read as a lone crate.
import { basename, dirname, join } from "@std/path";
import { error, type InputError, NO_SPAN } from "../../diagnostics/mod.ts";
import { Interrupted } from "../../eval/mod.ts";
import { isUnder, kindOfPath, unlessRefused } from "../../host/mod.ts";
import { manifestAbove, type ProjectOptions } from "../../project/mod.ts";
import type { Crash, Settings } from "../job_session.ts";
import { isFetched } from "../tracked_files.ts";
import { Build, type Home, type Member, type Surroundings } from "./build.ts";
import { isCompiled } from "./insight.ts";
import { type Problem, problemsOf } from "./problems.ts";

export type { Home };

export interface WorkspaceOptions {
  /** Without a path. */
  readonly project: ProjectOptions;
  readonly settings: Settings;
  onObstacle(obstacle: InputError): void;
  onCrash(crash: Crash): void;
}

/** Says whether to stop. It is asked between items, and every few tens of milliseconds of an evaluation. */
export type Impatience = (isEvaluating: boolean) => boolean;

/** Answers with the file's latest text. Null if the file is in no crate that can be read. */
export type Asker = <T>(question: (home: Home) => T) => T | null;

/** Where Cargo finds a target that no manifest names. */
const DISCOVERED_ROOT = /\/(build|src\/(lib|main)|(src\/bin|tests|examples|benches)\/[^/]+(\/main)?)\.rs$/;
const TEST_ATTRIBUTE = /#\[(cfg\(.*)?\btest\b/;
const STANDARD_LIBRARY = /\/(rustlib\/src|src\/rustc-[\d.]+)\//;

/** Cargo must not be run in a package that it has fetched or vendored. */
function isDependencyFile(path: string): boolean {
  const manifest = manifestAbove(dirname(path));
  return isFetched(path) ||
    manifest !== undefined && kindOfPath(join(dirname(manifest), ".cargo-checksum.json")) !== null;
}

/** Every path is a `canonicalPath`. */
export class Workspace {
  readonly #buffers = new Map<string, string>();
  readonly #surroundings: Surroundings;
  /** By the manifest of each package that has been asked about. */
  readonly #plain = new Map<string, Build>();
  readonly #withTests = new Map<Build, Build>();
  readonly #lone = new Map<string, Build>();
  /** Where each open file was last found. */
  readonly #owners = new Map<string, Build>();
  #impatience: Impatience | undefined;

  constructor(readonly options: WorkspaceOptions) {
    const settings: Settings = {
      ...options.settings,
      isForEditor: true,
      onProgress: () => this.#impatience?.(true) ?? false,
      checkpoint: () => {
        if (this.#impatience?.(false)) throw new Interrupted(error(null, NO_SPAN, "interrupted"));
      },
    };
    this.#surroundings = { ...options, settings, buffers: this.#buffers };
  }

  get surroundings(): Surroundings {
    return this.#surroundings;
  }

  edit(path: string, text: string): void {
    this.#buffers.set(path, text);
  }

  close(path: string): void {
    for (const table of [this.#buffers, this.#owners, this.#lone]) table.delete(path);
  }

  saved(path: string): void {
    // A macro may read files of its own, which kiln cannot follow.
    for (const build of this.#cargoBuilds) build.forgetMacroOutputs();
    if (!DISCOVERED_ROOT.test(path)) return;
    const owner = this.#owners.get(path);
    if (!owner || this.#lone.get(path) === owner) this.#cargoBuilds.forEach((build) => build.outdate());
  }

  /** Runs `action`, which throws `Interrupted` when `impatience` says so. */
  interruptibly<T>(impatience: Impatience, action: () => T): T {
    this.#impatience = impatience;
    try {
      return action();
    } finally {
      this.#impatience = undefined;
    }
  }

  /** Whether a file on disk has changed since the last complete check. */
  hasNews(): boolean {
    return this.#builds.some((build) => !build.isLoading && (build.refresh(), !build.isChecked || build.isOutdated));
  }

  /** Loads what a question about a file needs. With `offset`, a place that only tests compile is found too. */
  async asker(path: string, offset?: number): Promise<Asker> {
    const find = await this.#finder(path, offset);
    return (question) => {
      const home = find();
      return home && home.member.use(() => question(home));
    };
  }

  /** Loads what the open files need. Must come before `checkNext`. */
  async prepare(): Promise<void> {
    for (const path of [...this.#buffers.keys()]) if (!isDependencyFile(path)) await this.#ownerOf(path);
    for (const build of this.#builds) await build.ready();
  }

  /** Checks one crate whose verdict is stale, those of the open files first. False if there is none. */
  checkNext(): boolean {
    for (const build of this.#builds) build.refresh();
    if (this.#judged(true).some((member) => member.check())) return true;
    for (const build of this.#builds) build.isChecked = true;
    return false;
  }

  /** By the latest verdicts. */
  get problems(): Problem[] {
    const faults = this.#builds.flatMap(({ root, fault }): Problem | [] => {
      if (!fault) return [];
      const place = { path: root, text: unlessRefused(() => Deno.readTextFileSync(root)) ?? "", lo: 0, hi: 0 };
      return {
        severity: "error",
        code: null,
        message: [fault.message, fault.hint ?? []].flat().join("\n"),
        place,
        related: [],
      };
    });
    return [...faults, ...problemsOf(this.#judged(false).flatMap(({ verdict }) => verdict ?? []))];
  }

  get #cargoBuilds(): Build[] {
    return [...new Set([...this.#plain.values(), ...this.#withTests.values()])];
  }

  get #builds(): Build[] {
    return [...this.#cargoBuilds, ...this.#lone.values()];
  }

  /** All crates of the plain builds, and of the others those that an open file is in. */
  #judged(isAboutToCheck: boolean): Member[] {
    const tests = [...this.#withTests.values()];
    const open = isAboutToCheck ? [...this.#owners].flatMap(([path, build]) => build.homeOf(path)?.member ?? []) : [];
    const rest = this.#builds.flatMap((build) =>
      build.members.filter(({ verdict }) => verdict || !tests.includes(build))
    );
    return [...new Set([...open, ...rest])];
  }

  async #finder(path: string, offset: number | undefined): Promise<() => Home | null> {
    if (isDependencyFile(path)) {
      return () => this.#cargoBuilds.values().map((build) => build.homeInDependency(path)).find(Boolean) ?? null;
    }
    const owner = await this.#ownerOf(path);
    const mayBeInTests = owner && owner !== this.#lone.get(path) && offset !== undefined &&
      TEST_ATTRIBUTE.test(this.#buffers.get(path)?.slice(0, offset) ?? "");
    const home = mayBeInTests && owner.homeOf(path);
    if (!home || home.member.use(() => isCompiled(home, offset))) return () => owner?.homeOf(path) ?? null;
    const tests = await this.#testsOf(owner);
    return () => tests.homeOf(path, true) ?? owner.homeOf(path);
  }

  async #ownerOf(path: string): Promise<Build | null> {
    if (STANDARD_LIBRARY.test(path)) return null;
    const manifest = manifestAbove(dirname(path));
    const owner = manifest ? await this.#ownerInPackage(path, manifest) : await this.#loneBuild(path);
    if (owner !== this.#lone.get(path)) this.#lone.delete(path);
    if (owner && this.#buffers.has(path)) this.#owners.set(path, owner);
    else this.#owners.delete(path);
    return owner;
  }

  async #ownerInPackage(path: string, manifest: string): Promise<Build | null> {
    const plain = await this.#plainBuild(manifest);
    // A file drops out of its crate for as long as the module above it is half typed.
    if (plain.fault || plain.homeOf(path) || this.#owners.get(path) === plain && !this.#withTests.has(plain)) {
      return plain;
    }
    const tests = await this.#testsOf(plain);
    if (tests.homeOf(path)) return tests;
    // Read alone, a module that a `cfg` leaves out would have the wrong features and edition.
    const isModule = isUnder(path, join(dirname(manifest), "src")) || basename(path) === "build.rs" ||
      DISCOVERED_ROOT.test(path) && kindOfPath(path) !== null;
    return isModule ? null : await this.#loneBuild(path);
  }

  async #plainBuild(manifest: string): Promise<Build> {
    if (!this.#plain.has(manifest)) {
      for (const build of new Set(this.#plain.values())) await build.ready();
      const folder = dirname(manifest);
      const around = this.#plain.values().find(({ members }) => members.some((m) => m.packageFolder === folder));
      const { project } = this.options;
      const options = { ...project, path: folder, workspace: !project.packages?.length, withBuildScripts: true };
      this.#plain.getOrInsert(manifest, around ?? new Build(manifest, options, this.#surroundings));
    }
    const build = this.#plain.get(manifest)!;
    await build.ready();
    return build;
  }

  async #testsOf(plain: Build): Promise<Build> {
    if (plain.options.allTargets) return plain;
    const create = (): Build => new Build(plain.root, { ...plain.options, allTargets: true }, this.#surroundings);
    const build = this.#withTests.getOrInsertComputed(plain, create);
    await build.ready();
    return build;
  }

  async #loneBuild(path: string): Promise<Build> {
    const { edition, crateType, crateName, cfg, externs, debugAssertions, target } = this.options.project;
    const options = { path, source: "", edition, crateType, crateName, cfg, externs, debugAssertions, target };
    const build = this.#lone.getOrInsertComputed(path, () => new Build(path, options, this.#surroundings));
    await build.ready();
    return build;
  }
}
