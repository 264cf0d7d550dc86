// A clean release build of 50 crates, with `kiln build` and without.
import { dirname, join } from "@std/path";
import { formatSeconds, median, printTable, timed, withTempFolder } from "./measure.ts";

const CRATES = 50;
const ROUNDS = 5;
/** Each brings a struct with derives and a few generic calls, in 12 lines. */
const TYPES_PER_CRATE = { "nearly empty": 0, "120 lines each": 10 };

function librarySource(types: number, dependency: string | undefined): string {
  const items = Array.from({ length: types }, (_, index) =>
    `#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry${index} {
    name: String,
    count: usize,
}

pub fn summary${index}(text: &str) -> String {
    let words = text.split(' ').map(|word| Entry${index} { name: word.into(), count: word.len() + ${index} });
    let longest = words.filter(|entry| entry.count > 2).max();
    format!("{longest:?}")
}
`);
  return `${items.join("\n")}\npub fn depth() -> usize { ${dependency ? `${dependency}::depth() + 1` : "0"} }\n`;
}

/** A program and a tree of libraries. They lie outside its workspace, so each needs a rule of its own. */
function writeProject(folder: string, types: number): void {
  const write = (path: string, text: string): void => {
    Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
    Deno.writeTextFileSync(join(folder, path), text);
  };
  const manifest = (name: string, dependencies: readonly string[]): void =>
    write(
      `${name}/Cargo.toml`,
      `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n[dependencies]\n` +
        dependencies.map((other) => `${other} = { path = "../${other}" }\n`).join(""),
    );
  const names = Array.from({ length: CRATES - 1 }, (_, index) => `part${index}`);
  names.forEach((name, index) => {
    const dependency = index ? names[(index - 1) >> 1] : undefined;
    manifest(name, dependency ? [dependency] : []);
    write(`${name}/src/lib.rs`, librarySource(types, dependency));
  });
  manifest("app", names);
  write("app/src/main.rs", `fn main() { println!("{}", ${names.map((name) => `${name}::depth()`).join(" + ")}); }\n`);
}

function measure(kiln: string, types: number): [plain: number, trimmed: number] {
  return withTempFolder((folder) => {
    writeProject(folder, types);
    const cargo = ["cargo", "build", "--release", "--offline", "--manifest-path", join(folder, "app/Cargo.toml")];
    const cleanBuild = (argv: readonly string[]): number => {
      const { seconds } = timed([
        "env",
        `CARGO_TARGET_DIR=${folder}/target`,
        `XDG_CACHE_HOME=${folder}/cache`,
        ...argv,
      ]);
      Deno.removeSync(join(folder, "target"), { recursive: true });
      return seconds;
    };
    const commands = [cargo, [kiln, "build", "--deny-leaks", "--", ...cargo]];
    // They take turns, after one round that warms the caches.
    const rounds = Array.from({ length: ROUNDS + 1 }, () => commands.map(cleanBuild)).slice(1);
    return [median(rounds.map(([plain]) => plain!)), median(rounds.map(([, trimmed]) => trimmed!))];
  });
}

export default function (kiln: string): void {
  const rows = Object.entries(TYPES_PER_CRATE).map(([name, types]) => {
    const [plain, trimmed] = measure(kiln, types);
    return [
      `${CRATES} crates, ${name}`,
      formatSeconds(plain),
      formatSeconds(trimmed),
      `${((trimmed / plain - 1) * 100).toFixed(1)}%`,
    ];
  });
  printTable(["Clean release build", "`cargo`", "`kiln build -- cargo`", "Overhead"], rows);
}
