// Writes the scripts that stand in for compilers, and the environment that makes a build use them.
import { basename, dirname, join, relative } from "@std/path";
import { isUnder, kindOfPath, unlessRefused } from "../host/mod.ts";
import {
  ALL_SCOPES,
  bytePairs,
  emitRules,
  encodePrefixMap,
  flagObstacle,
  formatScopes,
  MAP_VARIABLE,
  type PrefixRule,
  shellWord,
  TRIMMED_BUILD_FOLDER,
  TRIMMED_EXTERNAL,
  TRIMMED_TARGET,
} from "../paths/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import { compilersOnPath, type FoundCompiler, wrapNamedCompilers } from "./compilers.ts";
import { findProgram, type Job, type Site, variable } from "./job.ts";
import { PROJECT_FILES, sharedFolders, SYSTEM_FOLDERS, SYSTEM_SOURCE_FOLDERS, temporaryFolders } from "./places.ts";
import { describePlan, type Plan, rulesOf, scopesOf, withNeighbours } from "./plan.ts";
import C_WRAPPER from "./scripts/c_compiler.sh" with { type: "text" };
import CCACHE_WRAPPER from "./scripts/ccache.sh" with { type: "text" };
import OUTSIDE from "./scripts/outside.sh" with { type: "text" };
import RULES from "./scripts/rules.sh" with { type: "text" };
import RUSTC_WRAPPER from "./scripts/rustc.sh" with { type: "text" };
import { digest } from "./state.ts";
import { ccacheSettings, goSettings } from "./tool_settings.ts";

const GCC_PASSES = ["cc1", "cc1plus", "lto1", "as", "collect2"];
/** Stands for the folder of the wrappers until its name, a hash of their text, is known. */
const TOOLS = "\0tools\0";

export interface Wrapped {
  readonly command: readonly string[];
  readonly env: Record<string, string>;
}

/** Changes whenever the same sources would compile to other bytes. */
export function stampOf(job: Job, site: Site, plan: Plan): string {
  return digest(describePlan(plan, job, site) + RULES + OUTSIDE + RUSTC_WRAPPER + C_WRAPPER);
}

export async function installWrappers(
  job: Job,
  site: Site,
  plan: Plan,
  state: string,
  stamp: string,
): Promise<Wrapped> {
  const shell = rustcShell(job);
  // The cc crate sends C through the wrapper if that has the name of a compiler cache.
  const cargoWrapper = `cargo/${basename(site.rustcWrapper ?? "kiln-rustc")}`;
  const files = new Map<string, string>([
    ["rustc.sh", settings(job, site, plan, stamp, "rustc") + RULES + OUTSIDE + RUSTC_WRAPPER],
    ["c_compiler.sh", settings(job, site, plan, stamp, "c") + RULES + OUTSIDE + C_WRAPPER],
    ["ccache.sh", CCACHE_WRAPPER],
    ["stamp", stamp],
    [
      "clang.cfg",
      emitRules(rulesOf(plan), "clang").items.map((flag) => `"${flag.replace(/["\\]/g, "\\$&")}"\n`).join(""),
    ],
    [cargoWrapper, `${shell}\nkiln_is_direct=\n. ${TOOLS}/rustc.sh\n`],
    ...GCC_PASSES.map((pass) => [`gcc-passes/${pass}`, stub("/bin/sh", pass, "gcc-pass")] as const),
  ]);
  const add = (path: string, { path: program, family }: FoundCompiler): string => {
    files.set(path, stub(family === "rustc" ? shell.slice(2) : "/bin/sh", program, family));
    return `${TOOLS}/${path}`;
  };
  for (const compiler of compilersOnPath(job)) {
    if (compiler.family !== "rustc" || !site.cargoFolders) add(`bin/${basename(compiler.path)}`, compiler);
  }
  const named = wrapNamedCompilers(
    job,
    (compiler) => add(`${digest(compiler.path)}/${basename(compiler.path)}`, compiler),
  );

  const tools = join(state, `tools-${digest(JSON.stringify([...files]))}`);
  if (!kindOfPath(tools)) writeTools(tools, files);
  const [program, ...args] = named.command.map((word) => word.replaceAll(TOOLS, tools));
  const ofTools = { ...goSettings(job, site), ...await ccacheSettings(job, site, join(tools, "stamp")) };
  const env = { ...named.env, ...ofTools, ...environment(job, plan, tools), RUSTC_WRAPPER: join(tools, cargoWrapper) };
  return {
    command: [files.has(`bin/${program}`) ? join(tools, "bin", program!) : program!, ...args],
    env: Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value.replaceAll(TOOLS, tools)])),
  };
}

/** dash drops variables such as `CARGO_BIN_EXE_my-app` from the environment. `-p` keeps bash from reading files. */
function rustcShell(job: Job): string {
  const bash = findProgram(job, "bash");
  return bash && !/\s/.test(bash) ? `#!${bash} -p` : "#!/bin/sh";
}

/** CMake remembers the stub that it found. Later runs lead it to their own rules, and without kiln it keeps these. */
function stub(shell: string, program: string, family: string): string {
  return [
    `#!${shell}`,
    `kiln_family=${family} kiln_is_direct=1`,
    `[ -n "$KILN_TOOLS" ] || KILN_TOOLS=${TOOLS}`,
    `set -- ${shellWord(program)} "$@"`,
    `. "$KILN_TOOLS/${family === "rustc" || family === "ccache" ? family : "c_compiler"}.sh"\n`,
  ].join("\n");
}

function settings(job: Job, site: Site, plan: Plan, stamp: string, language: "rustc" | "c"): string {
  const scopes = scopesOf(plan);
  const hasScopes = site.rustc && !site.rustc.oldRelease;
  const values = {
    stamp,
    root: site.home,
    target: site.cargoFolders?.build ?? join(site.home, "target"),
    target_name: TRIMMED_TARGET,
    build_name: TRIMMED_BUILD_FOLDER,
    external_name: TRIMMED_EXTERNAL,
    cargo_home: cargoHome(job),
    placeholder: job.placeholder ?? "",
    trim_scopes: [...site.scopes].join(" "),
    rustc_scopes: hasScopes && scopes.size > 0 && scopes.size < ALL_SCOPES.length ? formatScopes(scopes) : "",
    next_wrapper: site.rustcWrapper ?? "",
  };
  const forC = (rule: PrefixRule): PrefixRule[] =>
    flagObstacle(rule, "gcc") ? [] : bytePairs(rule).map((pair) => ({ ...rule, ...pair }));
  const calls = (name: string, rules: readonly PrefixRule[]): string[] => [
    `kiln_${name}_rules() {`,
    ...(language === "c" ? rules.flatMap(forC) : rules).toReversed().map(({ scopes, from, to }) =>
      `  kiln_rule ${[[...scopes].join(" "), from, to].map(shellWord).join(" ")}`
    ),
    "  :\n}",
  ];
  return [
    ...Object.entries(values).map(([name, value]) => `kiln_${name}=${shellWord(value)}`),
    ...folderTests(job, site, plan),
    ...calls("own", plan.own),
    ...calls("shared", [...plan.inherited, ...plan.tools, ...language === "c" ? withNeighbours(plan) : plan.trimming]),
    "\n",
  ].join("\n");
}

/** The shell functions by which a wrapper tells what kind of folder it has met. */
function folderTests(job: Job, site: Site, plan: Plan): string[] {
  const below = (folders: readonly string[]): string =>
    ["//", ...folders.map((folder) => `${shellWord(folder)}/*`)].join("|");
  const test = (name: string, yes: string, no = "//"): string =>
    `kiln_is_${name}() { case $1/ in ${no}) return 1 ;; ${yes}) return 0 ;; esac; return 1; }`;
  const planned = rulesOf(plan).filter(({ from, scopes }) => from && scopes.isSupersetOf(site.scopes));
  // A project may itself lie in a temporary folder, with its sources beside it.
  const temporary = temporaryFolders(job);
  const holder = temporary.find((folder) => isUnder(job.cwd, folder) && job.cwd !== folder);
  const own = holder && join(holder, relative(holder, job.cwd).split("/")[0]!);
  const isApart = own && temporary.some((folder) => isUnder(folder, own));
  return [
    test("planned", below([site.home, ...site.folders.map(({ from }) => from), ...planned.map(({ from }) => from)])),
    test("system", below(SYSTEM_FOLDERS), below(SYSTEM_SOURCE_FOLDERS)),
    test("shared", sharedFolders(job).map((folder) => shellWord(`${folder}/`)).join("|")),
    test("temporary", below(isApart ? temporary.slice(0, 1) : temporary), below(own && !isApart ? [own] : [])),
    `kiln_is_project() { ${PROJECT_FILES.map((name) => `[ -f "$1/${name}" ]`).join(" || ")}; }`,
  ];
}

/** The folder appears in one step, and never changes: another build may be using it. */
function writeTools(tools: string, files: ReadonlyMap<string, string>): void {
  const partial = Deno.makeTempDirSync({ dir: dirname(tools), prefix: "partial-" });
  for (const [name, text] of files) {
    Deno.mkdirSync(dirname(join(partial, name)), { recursive: true });
    Deno.writeTextFileSync(join(partial, name), text.replaceAll(TOOLS, () => shellWord(tools)), { mode: 0o755 });
  }
  unlessRefused(() => Deno.renameSync(partial, tools));
  if (kindOfPath(partial)) Deno.removeSync(partial, { recursive: true });
}

function environment(job: Job, plan: Plan, tools: string): Record<string, string> {
  const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(":");
  const forOtherTools = [...plan.trimming, ...plan.own].filter(({ scopes }) =>
    scopes.has("macro") || scopes.has("debuginfo")
  );
  const env: Record<string, string> = {
    KILN_TOOLS: tools,
    PATH: joined(join(tools, "bin"), variable(job, "PATH")),
    [MAP_VARIABLE]: joined(variable(job, MAP_VARIABLE), encodePrefixMap(forOtherTools)),
    // These two reach a compiler that the build names by an absolute path, as a configured CMake project does.
    COMPILER_PATH: joined(join(tools, "gcc-passes"), variable(job, "COMPILER_PATH")),
  };
  if (!/\s/.test(tools)) {
    env.CCC_OVERRIDE_OPTIONS = `# ^${tools}/clang.cfg ^--config ${variable(job, "CCC_OVERRIDE_OPTIONS") ?? ""}`.trim();
  }
  return env;
}
