// Has Cargo say how each crate is compiled. A wrapper in place of rustc records every unit of `cargo check`. It
// compiles only build scripts, procedural macros and what they use; for the rest it leaves stubs, so that Cargo takes
// them for fresh and the next run is idle.
import { basename, DELIMITER, dirname, join, resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { ancestors, isUnder, kindOfPath, reasonOf, unlessRefused, writeAtomically } from "../../host/mod.ts";
import { CargoSettings, readToml, valueAt } from "../../trim/cargo_config.ts";
import { makeStateFolder } from "../../trim/state.ts";
import { type CargoRun, configValues, type Invocation, missingCargo, runCargoCheck } from "./command.ts";
import RECORD from "./scripts/record.awk" with { type: "text" };
import RECORDER from "./scripts/recorder.sh" with { type: "text" };
import { stampVariables } from "./stamps.ts";

/** Part of the folders' names, so that no release reads the records of another format. */
const FORMAT_VERSION = 1;
/** Cargo marks a target folder for backup tools, but only one that it makes itself. */
const CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n";
const NESTED = "nested";
/** The recorder goes by these, so they must not come from a build that kiln itself runs in. */
const MISLEADING = ["CARGO_CFG_TARGET_ARCH", "CARGO_PRIMARY_PACKAGE"];

export interface Recording extends CargoRun {
  /** Cargo's target folder for this run. */
  readonly folder: string;
}

function findOnPath(name: string): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(DELIMITER).map((folder) => resolve(folder, name))
    .find((path) => kindOfPath(path) === "file");
}

function likelyWorkspaceRoot(manifest: string): string {
  const home = dirname(manifest);
  const named = valueAt(readToml(manifest), "package", "workspace");
  if (typeof named === "string") return resolve(home, named);
  return ancestors(home).find((folder) => {
    const workspace = valueAt(readToml(join(folder, "Cargo.toml")), "workspace");
    const excluded = [valueAt(workspace, "exclude") ?? []].flat();
    return workspace && !excluded.some((path) => isUnder(home, resolve(folder, String(path))));
  }) ?? home;
}

/** Makes kiln's part of a target folder. Throws if it cannot be written. */
function makeHome(targetFolder: string): true {
  const isNew = !kindOfPath(targetFolder);
  Deno.mkdirSync(join(targetFolder, "kiln"), { recursive: true });
  if (isNew) Deno.writeTextFileSync(join(targetFolder, "CACHEDIR.TAG"), CACHE_TAG);
  Deno.writeTextFileSync(join(targetFolder, "kiln", "lock"), "");
  return true;
}

export class Recorder {
  readonly settings: CargoSettings;
  /** The project's own, as Cargo would choose it. */
  readonly targetFolder: string;
  /** Decides where the records lie. The units of the members say where Cargo itself found the workspace. */
  readonly likelyRoot: string;
  readonly #home: string;

  constructor(private readonly invocation: Invocation) {
    const { manifest, cwd, options } = invocation;
    if (Deno.build.os === "windows") {
      throw new InputError("reading a Cargo project needs a POSIX shell", "use WSL, or name the crate's root file");
    }
    if (!findOnPath("cargo")) throw missingCargo(manifest);
    this.settings = new CargoSettings({ cwd, env: {} }, configValues(options));
    this.likelyRoot = likelyWorkspaceRoot(manifest);
    const chosen = options.targetDir ? resolve(options.targetDir) : this.settings.targetFolder();
    this.targetFolder = chosen ?? join(this.likelyRoot, "target");
    // Sources may be read-only, as in a package store.
    const staysThere = unlessRefused(() => makeHome(this.targetFolder)) || chosen !== undefined;
    this.#home = join(staysThere ? this.targetFolder : makeStateFolder(this.likelyRoot), "kiln");
    // A build script that runs kiln must not wait for the kiln that runs the script.
    const outer = Deno.env.get("KILN_RECORDER_HOME");
    if (outer === this.#home) this.#home = join(outer, NESTED);
    else if (outer === join(this.#home, NESTED)) {
      const hint = "in a build script, name a .rs file or pass `--no-build-scripts`";
      throw new InputError("a build script runs kiln on its own package, which would never end", hint);
    }
  }

  /** Keeps other runs of kiln from changing the records until the result is disposed of. */
  async lock(): Promise<Disposable> {
    let file: Deno.FsFile;
    try {
      Deno.mkdirSync(this.#home, { recursive: true });
      file = Deno.openSync(join(this.#home, "lock"), { create: true, write: true });
    } catch (thrown) {
      const hint = "name a folder that you can write with `--target-dir`";
      throw new InputError(`cannot keep Cargo's results in \`${this.#home}\`: ${reasonOf(thrown)}`, hint);
    }
    if (!file.tryLockSync(true)) {
      this.invocation.options.onStatus?.(`waiting for another kiln to finish with ${this.#home}`);
      await file.lock(true);
    }
    return file;
  }

  /** An inert run compiles nothing: each build script is one that does nothing, and each macro library is empty. */
  async record(options: Invocation["options"], isInert: boolean): Promise<Recording> {
    const folder = join(this.#home, `${isInert ? "inert" : "units"}-v${FORMAT_VERSION}`);
    const awk = findOnPath("awk");
    if (!awk) throw new InputError("reading a Cargo project needs `awk`, which is not on the PATH");
    const ours = {
      RUSTC_WRAPPER: this.#writeScripts(folder),
      ...options.noBuildScripts ? { RUSTC_WORKSPACE_WRAPPER: "" } : {},
      ...Object.fromEntries(MISLEADING.filter((name) => Deno.env.has(name)).map((name) => [name, ""])),
    };
    const inherited = Object.entries({ ...Deno.env.toObject(), ...ours })
      .filter(([name]) => !/^KILN_(INHERITED|RECORDER)_/.test(name));
    const invocation = { ...this.invocation, options };
    const wrappers = options.noBuildScripts
      ? []
      : [this.#userWrapper(), this.settings.program("rustc-workspace-wrapper")];
    const stamps = await stampVariables({
      invocation,
      settings: this.settings,
      environment: inherited,
      wrappers: wrappers.flatMap((name) => name ? findOnPath(name) ?? name : []),
      recorder: [folder, RECORDER, RECORD],
    });
    const env = {
      ...ours,
      // The recorder compares with these, to keep the user's own variables off the disk.
      ...Object.fromEntries(inherited.map(([name, value]) => [`KILN_INHERITED_${name}`, value])),
      KILN_RECORDER_AWK: awk,
      KILN_RECORDER_HOME: this.#home,
      KILN_RECORDER_IS_INERT: isInert ? "1" : "",
      KILN_RECORDER_LIBRARY_SUFFIX: Deno.build.os === "darwin" ? ".dylib" : ".so",
      KILN_RECORDER_NEXT: wrappers[0] ?? "",
      ...stamps,
    };
    const folders = [`--target-dir=${folder}`, `--config=build.build-dir=${JSON.stringify(folder)}`];
    return { folder, ...await runCargoCheck(invocation, folders, env) };
  }

  #userWrapper(): string | undefined {
    const wrapper = this.settings.program("rustc-wrapper");
    return wrapper && basename(wrapper) === "kiln-recorder" ? Deno.env.get("KILN_RECORDER_NEXT") : wrapper;
  }

  /** Returns the wrapper's path. */
  #writeScripts(folder: string): string {
    // dash drops variables such as `CARGO_BIN_EXE_my-tool`, whose names it could not assign to.
    const bash = findOnPath("bash");
    const script = `#!${bash && !/\s/.test(bash) ? bash : "/bin/sh"}\n${RECORDER}`;
    const scripts = join(folder, "scripts");
    Deno.mkdirSync(scripts, { recursive: true });
    for (const [name, text] of Object.entries({ "kiln-recorder": script, rustc: script, "record.awk": RECORD })) {
      writeAtomically(join(scripts, name), new TextEncoder().encode(text), 0o755);
    }
    return join(scripts, "kiln-recorder");
  }
}
