// The source folder of a build folder, as the tool that configured it wrote it down.
import { basename, join, resolve } from "@std/path";
import { flagValues, kindOfPath, textOrEmpty } from "../host/mod.ts";
import type { Job } from "./job.ts";

const RECORDS: readonly (readonly [file: string, source: RegExp])[] = [
  ["CMakeCache.txt", /^CMAKE_HOME_DIRECTORY:INTERNAL=(.+)$/m],
  ["meson-info/meson-info.json", /"source": "([^"\\]+)"/],
  ["config.status", /^srcdir='([^']+)'$/m],
];

export function configuredSource(job: Job, buildFolder: string): string | undefined {
  for (const [file, pattern] of RECORDS) {
    const source = pattern.exec(textOrEmpty(join(buildFolder, file)))?.[1];
    if (source) return resolve(buildFolder, source);
  }
  return sourceGivenToCMake(job);
}

function sourceGivenToCMake({ command, cwd }: Job): string | undefined {
  if (basename(command[0]!) !== "cmake") return undefined;
  const operands = command.slice(1).filter((word, index) => !word.startsWith("-") && command[index] !== "-B");
  return [...flagValues(command, "-S"), ...operands].map((word) => resolve(cwd, word))
    .find((folder) => kindOfPath(join(folder, "CMakeLists.txt")));
}
