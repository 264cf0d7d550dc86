// What one recorded call of rustc says about a crate.
import type { Edition } from "../../diagnostics/mod.ts";
import { flagValues } from "../../host/mod.ts";
import { ALL_SCOPES, parseRule, parseScopes, type PrefixRule } from "../../paths/mod.ts";
import type { CrateInput, LintFlags } from "../../rust/mod.ts";

const LINT_FLAG = /^(?:-([AWDF])|--(allow|warn|force-warn|deny|forbid)(?:=|$))(.*)$/s;
const LINT_LETTERS = { A: "allow", W: "warn", D: "deny", F: "forbid" } as const;
/** These differ from unit to unit, and set no cfg. */
const BOOKKEEPING = /^(metadata|extra-filename|incremental|debuginfo|embed-bitcode|link-args?|strip)=/;

function isOn(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : !/^(n|no|off|false)$/.test(value);
}

export class RustcCall {
  /** rustc's working folder, where relative paths start. */
  cwd = "";
  /** Those that Cargo added to the user's, or changed. */
  readonly variables: Map<string, string> = new Map();
  /** Variables that the user's wrapper set, whose values were not recorded. */
  readonly withheld: Set<string> = new Set();
  readonly program: string;
  readonly #words: string[] = [];

  /** `record` is what scripts/record.awk wrote. */
  constructor(record: string) {
    for (const line of record.split("\n")) {
      const kind = line.slice(0, line.indexOf(" "));
      const escaped = line.slice(kind.length + 1);
      const text = escaped.includes("%") ? escaped.replace(/%25|%0A/g, decodeURIComponent) : escaped;
      if (kind === "argument") this.#words.push(text);
      else if (kind === "variable") this.variables.set(text.split("=", 1)[0]!, text.slice(text.indexOf("=") + 1));
      else if (kind === "withheld") this.withheld.add(text);
      else if (kind === "folder") this.cwd = text;
    }
    // A wrapper of the workspace's may come before rustc.
    this.program = this.#words.splice(0, this.#words.findIndex((word) => word.startsWith("-"))).at(-1)!;
  }

  #values(...flags: string[]): string[] {
    return flags.flatMap((flag) => flagValues(this.#words, flag));
  }

  get #codegenOptions(): string[] {
    return flagValues(
      this.#words.map((word) => word === "-O" ? "-Copt-level=3" : word.replace(/^--codegen(=|$)/, "-C")),
      "-C",
    ).map((option) => option.replace(/^[^=]*/, (name) => name.replaceAll("_", "-")));
  }

  /** The last value of a `-C` option; empty if it is given without one. */
  #codegen(name: string): string | undefined {
    return this.#codegenOptions.findLast((option) => option.split("=")[0] === name)?.slice(name.length + 1);
  }

  get name(): string {
    return this.#values("--crate-name")[0]!;
  }

  /** What the names of its output files are made of. */
  get outputStem(): string {
    return this.name + (this.#codegen("extra-filename") ?? "");
  }

  /** As Cargo spells it, which `file!()` shows: relative inside the workspace. It follows the name and the edition. */
  get rootPath(): string {
    return this.#words.slice(this.#words.indexOf("--crate-name") + 2).find((word) => !word.startsWith("-"))!;
  }

  get edition(): Edition {
    return Number(this.#values("--edition").at(-1) ?? 2015) as Edition;
  }

  get isTest(): boolean {
    return this.#words.includes("--test");
  }

  /** Built to run during the build: a build script, a procedural macro, or a crate that they use. */
  get isLinked(): boolean {
    return this.#values("--emit")[0]!.includes("link");
  }

  get crateType(): CrateInput["crateType"] {
    const types = this.#values("--crate-type");
    if (types.includes("proc-macro") || this.#values("--extern").includes("proc_macro")) return "proc-macro";
    return types.length === 0 || types.includes("bin") ? "bin" : "lib";
  }

  /** A triple or the path of a target's description; undefined for the host. */
  get target(): string | undefined {
    return this.#values("--target")[0];
  }

  get cfg(): string[] {
    return this.#values("--cfg");
  }

  /** The arguments that rustc's built-in cfgs follow. */
  get cfgArguments(): string[] {
    return [
      ...this.#codegenOptions.filter((option) => !BOOKKEEPING.test(option)).map((option) => `-C${option}`),
      ...this.#values("-Z").map((option) => `-Z${option}`),
      ...this.#values("--target").map((target) => `--target=${target}`),
      ...this.#values("--crate-type").filter((type) => type === "proc-macro").map((type) => `--crate-type=${type}`),
      ...this.isTest ? ["--test"] : [],
    ];
  }

  get overflowChecks(): boolean {
    return isOn(this.#codegen("overflow-checks")) ?? isOn(this.#codegen("debug-assertions")) ??
      (this.#codegen("opt-level") ?? "0") === "0";
  }

  /** The compiled file of each dependency, by name. The standard crates that `-Zbuild-std` adds are left out. */
  get externs(): [name: string, path: string][] {
    return this.#values("--extern").flatMap((text) => {
      const [, modifiers = "", name, path] = /^(?:([\w,]+):)?([^=]+)=(.*)$/s.exec(text) ?? [];
      return name && !modifiers.includes("noprelude") ? [[name, path!]] : [];
    });
  }

  get lints(): LintFlags {
    const levels = this.#words.flatMap((word, index) => {
      const [, letter, long, joined] = LINT_FLAG.exec(word) ?? [];
      const level = letter ? LINT_LETTERS[letter as keyof typeof LINT_LETTERS] : long;
      return level ? { level, name: (joined || (this.#words[index + 1] ?? "")).replaceAll("-", "_") } : [];
    });
    return { levels, cap: this.#values("--cap-lints")[0] };
  }

  get pathRules(): PrefixRule[] {
    const lists = this.#values("--remap-path-scope", "-Zremap-path-scope=");
    // kiln shows no documentation, and so has no scope for it.
    const shown = lists.map((list) => list.replaceAll("documentation", "none"));
    const scopes = lists.length ? parseScopes(shown).scopes : new Set(ALL_SCOPES);
    return this.#values("--remap-path-prefix").map((text) => parseRule(text, scopes));
  }
}
