// Small projects to build, and ways to look at what comes out.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { folderWith, hasTool, KILN_ARGS, run, runKiln } from "../support/kiln.ts";

export const lacks = (...tools: string[]) => !tools.every(hasTool);

export function manifest(name: string, rest = "") {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;
}

/** A workspace in `ws` with a proc macro, and outside it a package that generates code and compiles C. */
export const WORKSPACE = {
  "ws/Cargo.toml":
    `[workspace]\nmembers = ["app", "mac"]\nresolver = "2"\n[profile.release]\ndebug = true\nopt-level = 0\n`,
  "ws/app/Cargo.toml": manifest("app", `[dependencies]\next = { path = "../../ext" }\nmac = { path = "../mac" }`),
  "ws/app/src/main.rs": `fn main() {
    println!("{}", file!()); // in main
    println!("{}\\n{}\\n{}", ext::own(mac::seven!()), ext::generated(), ext::from_c());
    println!("{}", ext::SCOPES);
}
`,
  "ws/mac/Cargo.toml": manifest("mac", "[lib]\nproc-macro = true"),
  "ws/mac/src/lib.rs": `#[proc_macro]
pub fn seven(_: proc_macro::TokenStream) -> proc_macro::TokenStream { "7".parse().unwrap() }`,
  "ext/Cargo.toml": manifest("ext"),
  "ext/native.c": "const char *c_file(void) {\n  return __FILE__; /* in C */\n}\n",
  "ext/build.rs": `use std::{env::var, process::Command};
fn main() {
    let (out, root) = (var("OUT_DIR").unwrap(), var("CARGO_MANIFEST_DIR").unwrap());
    let code = "pub fn generated() -> &'static str { file!() } // generated";
    std::fs::write(format!("{out}/made.rs"), code).unwrap();
    let (source, object) = (format!("{root}/native.c"), format!("{out}/native.o"));
    assert!(Command::new("cc").args(["-g", "-fPIC", "-c", &source, "-o", &object]).status().unwrap().success());
    assert!(Command::new("ar").args(["crs", &format!("{out}/libnative.a"), &object]).status().unwrap().success());
    println!("cargo:rustc-link-search={out}\\ncargo:rustc-link-lib=static=native");
    println!("cargo:rustc-env=odd-name={}", var("CARGO_TRIM_PATHS").unwrap_or_default());
}`,
  "ext/src/lib.rs": `include!(concat!(env!("OUT_DIR"), "/made.rs"));
pub const SCOPES: &str = env!("odd-name");
pub fn own<T>(_: T) -> &'static str { file!() } // in ext
extern "C" { fn c_file() -> *const std::ffi::c_char; }
pub fn from_c() -> &'static str { unsafe { std::ffi::CStr::from_ptr(c_file()) }.to_str().unwrap() }
`,
};

export const C_PROJECT = {
  "src/main.c": "#include <stdio.h>\nint main(void) {\n  puts(__FILE__); /* in main */\n}\n",
  "Makefile": `CC = gcc\nCFLAGS = -g -Werror\napp: src/main.c\n\t$(CC) $(CFLAGS) "$(CURDIR)/src/main.c" -o app\n`,
  "CMakeLists.txt": "cmake_minimum_required(VERSION 3.13)\nproject(app C)\nadd_executable(app src/main.c)\n" +
    "target_compile_options(app PRIVATE -g)\n",
};

export function under(folder: string, files: Record<string, string>) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

/** A folder of files, with a cache of its own so that tests leave nothing in the user's. */
export function bench(files: Record<string, string> = {}) {
  const folder = folderWith(files);
  const at = (...parts: string[]) => join(folder.path, ...parts);
  const options = (cwd: string, env = {}) => ({
    cwd: at(cwd),
    env: { XDG_CACHE_HOME: at("cache"), DENO_DIR: denoFolder(), CARGO_NET_OFFLINE: "true", PWD: at(cwd), ...env },
  });
  const kiln = (cwd: string, args: string[], env = {}) => runKiln(args, options(cwd, env));
  return {
    ...folder,
    at,
    kiln,
    /** Runs `kiln build`, which must succeed. */
    build: (cwd: string, args: string[], env = {}) => succeeded(kiln(cwd, ["build", ...args], env)),
    run: (cwd: string, [program, ...args]: string[], env = {}) => succeeded(run(program!, args, options(cwd, env))),
    /** Runs kiln between two shell commands. */
    piped: (cwd: string, producer: string, args: string[], consumer = "cat") =>
      run("sh", ["-c", `${producer} | "$@" | ${consumer}`, "sh", Deno.execPath(), ...KILN_ARGS, ...args], options(cwd)),
    /** Runs a script in which `"$@"` starts kiln. */
    shell: (cwd: string, script: string) =>
      run("sh", ["-c", script, "sh", Deno.execPath(), ...KILN_ARGS], options(cwd)),
    output: (program: string) => succeeded(run(at(program), [])).stdout.trimEnd().split("\n"),
    /** Whether a file holds the folder's path, by a plain search. */
    leaks: (path: string) => new TextDecoder("latin1").decode(Deno.readFileSync(at(path))).includes(folder.path),
    /** What gdb lists of these functions, from a folder where no source is. */
    listing: (program: string, functions: string[], ...flags: string[]) =>
      run("gdb", ["-nx", "-batch", ...flags, ...functions.flatMap((name) => ["-ex", `list ${name}`]), at(program)], {
        cwd: "/",
      }).stdout,
  };
}

function succeeded(result: ReturnType<typeof run>) {
  assertEquals(result.code, 0, result.stdout + result.stderr);
  return result;
}

let knownDenoFolder: string | undefined;

/** Deno's own cache would otherwise move with `XDG_CACHE_HOME`. */
function denoFolder(): string {
  return knownDenoFolder ??= JSON.parse(run(Deno.execPath(), ["info", "--json"]).stdout).denoDir;
}
