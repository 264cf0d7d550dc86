// Absolute folders that debug information names on purpose, in place of the real ones.
import { isPlaceholder } from "./placeholder.ts";
import { TRIMMED_BUILD_FOLDER, TRIMMED_EXTERNAL, TRIMMED_SOURCE_FOLDER } from "./trim_rules.ts";

const TRIMMED_FOLDERS = [
  // rustc, Cargo and kiln.
  "/rustc(?:-dev)?",
  "/rust/deps",
  "/cargo",
  `${TRIMMED_SOURCE_FOLDER}(?:-\\d+)?`,
  `${TRIMMED_BUILD_FOLDER}(?:-\\d+)?`,
  TRIMMED_EXTERNAL,
  // Fedora, Arch and Yocto; Debian and Ubuntu, whose names end with a version; conda.
  "/usr/src/debug",
  "/usr/src/[^/]+-\\d[^/]*",
  "/usr/share/cargo",
  "/usr/local/src/conda(?:-prefix)?",
  // Bazel, .NET and Go, dune, Emscripten and the WASI SDK.
  "/proc/self/cwd",
  "/_\\d*",
  "/workspace_root",
  "/emsdk/emscripten",
  "/wasisdk",
];

const TRIMMED_FOLDER = new RegExp(`^(?:${TRIMMED_FOLDERS.join("|")})(?:/|$)`);

export function isTrimmedFolder(folder: string): boolean {
  return TRIMMED_FOLDER.test(folder) || isPlaceholder(folder.split("/", 2).join("/"));
}
