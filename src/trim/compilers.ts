// The compilers that a build may start.
import { basename, join, resolve } from "@std/path";
import { realPath, unlessRefused } from "../host/mod.ts";
import type { Compiler } from "../paths/mod.ts";
import { isExecutable, type Job, searchPath } from "./job.ts";

/** With any target before the name and any version after it, as in `x86_64-w64-mingw32-gcc-12-posix`. */
const C_COMPILER = /^(?:[\w.]+-)*(?:cc|c\+\+|gcc|g\+\+|clang|clang\+\+)(?:-[\d.]+)?(?:-posix|-win32)?$/;
const ASSEMBLER = /^(?:[\w.]+-[\w.-]+-)?as$/;
/** `CC` and `CXX`, also with the cc crate's targets, and `CC=…` on make's command line. */
const COMPILER_VARIABLE = /^(?:(?:HOST|TARGET)_)?(?:CC|CXX|AS)(?:_[\w-]+)?$/;

export interface FoundCompiler {
  readonly path: string;
  /** Also the GNU assembler, and ccache, which runs a compiler. */
  readonly family: Compiler | "as" | "ccache";
}

export function isCompilerName(name: string): boolean {
  return name === "rustc" || C_COMPILER.test(name) || isAssemblerName(name);
}

/** Elsewhere `as` is a front for clang. `llvm-as` and its like have no target in their names. */
function isAssemblerName(name: string): boolean {
  return Deno.build.os === "linux" && ASSEMBLER.test(name);
}

function compilerAt(path: string): FoundCompiler | undefined {
  const name = basename(path);
  if (!isCompilerName(name) && name !== "ccache" || !isExecutable(path)) return undefined;
  if (name === "rustc" || name === "ccache") return { path, family: name };
  if (isAssemblerName(name)) return { path, family: "as" };
  const isClang = `${name} ${basename(realPath(path)!)}`.includes("clang") ||
    Deno.build.os !== "linux" && !/g(?:cc|\+\+)-\d/.test(name);
  return { path, family: isClang ? "clang" : "gcc" };
}

/** The first of each name. */
export function compilersOnPath(job: Job): FoundCompiler[] {
  const found = new Map<string, FoundCompiler>();
  for (const folder of new Set(searchPath(job))) {
    for (const { name } of unlessRefused(() => [...Deno.readDirSync(folder)]) ?? []) {
      const compiler = /cc|\+\+|clang|^rustc$|as$/.test(name) && !found.has(name) && compilerAt(join(folder, name));
      if (compiler) found.set(name, compiler);
    }
  }
  return [...found.keys()].sort().map((name) => found.get(name)!);
}

/** Gives the wrapper of a compiler. */
type Substitute = (compiler: FoundCompiler) => string;

function withWrapper(word: string, job: Job, substitute: Substitute): string {
  const compiler = word.includes("/") ? compilerAt(resolve(job.cwd, word)) : undefined;
  return compiler ? substitute(compiler) : word;
}

/** The command, and the variables that change, with wrappers for the compilers that they name by a path. */
export function wrapNamedCompilers(
  job: Job,
  substitute: Substitute,
): { command: string[]; env: Record<string, string> } {
  const wrapWords = (value: string): string => value.replace(/\S+/g, (word) => withWrapper(word, job, substitute));
  const env = Object.entries({ ...Deno.env.toObject(), ...job.env })
    .filter(([name]) => COMPILER_VARIABLE.test(name)).sort()
    .map(([name, value]) => [name, wrapWords(value)]);
  const command = job.command.map((word, index) => {
    if (index === 0) return withWrapper(word, job, substitute);
    return word.replace(
      /^(\w+)=(.*)$/s,
      (all, name, value) => COMPILER_VARIABLE.test(name) ? `${name}=${wrapWords(value)}` : all,
    );
  });
  return { command, env: Object.fromEntries(env) };
}
