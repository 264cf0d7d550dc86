// Scans ten published packages, and compares the result with what `strings` finds in them once their own tools have
// unpacked them. It needs pip, npm, cargo, apt-get, mvn, unzip and binutils. `--verbose` lists the differences.
import { basename, join, relative } from "@std/path";
import { type Leak, scan, walkFiles } from "../src/binary/mod.ts";
import { printTable, withTempFolder } from "./bench/measure.ts";

/** What a person would search the output of `strings` for. */
const USUAL_ROOTS = /\/(?:home|root|Users|tmp|builds?|github\/workspace|usr\/local\/cargo)\/|\\Users\\|(?<=D:)\\a\\/g;

function wheel(requirement: string, platform: string): string {
  return `pip download --no-deps --only-binary :all: --python-version 3.11 --platform ${platform} ${requirement}`;
}

function crate(name: string, version: string): string {
  return `cargo info ${name}@${version}; cp "$(ls "\${CARGO_HOME:-$HOME/.cargo}"/registry/cache/*/${name}-${version}.crate | head -1)" .`;
}

/** Each command leaves one file in its folder. */
const PACKAGES: readonly (readonly [name: string, kind: string, command: string])[] = [
  ["pydantic-core 2.27.2", "wheel: Rust, ELF", wheel("pydantic-core==2.27.2", "manylinux2014_x86_64")],
  ["PyYAML 6.0.2", "wheel: C, DWARF", wheel("pyyaml==6.0.2", "manylinux2014_x86_64")],
  ["rpds-py 0.22.3", "wheel: Mach-O", wheel("rpds-py==0.22.3", "macosx_11_0_arm64")],
  ["MarkupSafe 3.0.2", "wheel: PE", wheel("markupsafe==3.0.2", "win_amd64")],
  ["rollup 4.30.1", "npm: Node addon", "npm pack @rollup/rollup-linux-x64-gnu@4.30.1"],
  ["source-map 0.7.4", "npm: WebAssembly", "npm pack source-map@0.7.4"],
  ["esbuild 0.24.2", "npm: Go", "npm pack @esbuild/linux-x64@0.24.2"],
  ["wit-bindgen-rt 0.39.0", "crate: prebuilt objects", crate("wit-bindgen-rt", "0.39.0")],
  ["ripgrep", "deb", "apt-get download ripgrep"],
  [
    "zstd-jni 1.5.6-8",
    "jar: native libraries",
    "mvn dependency:copy -Dartifact=com.github.luben:zstd-jni:1.5.6-8 -DoutputDirectory=.",
  ],
];

interface Match {
  readonly member: string;
  readonly offset: number;
  readonly text: string;
}

function shell(script: string, cwd: string, ...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command("sh", { args: ["-ec", script, ...args], cwd }).outputSync();
  if (!success) throw new Error(`${script} failed:\n${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

function matchesIn(folder: string, member: string): Match[] {
  return shell('strings -a -t d "./$0"', folder, member).split("\n").flatMap((line) => {
    const [, start, text = ""] = /^ *(\d+) (.*)$/.exec(line) ?? [];
    return [...text.matchAll(USUAL_ROOTS)].map(({ index }) => (
      { member, offset: Number(start) + index, text: text.slice(Math.max(0, index - 30), index + 70) }
    ));
  });
}

function unpackedMatches(file: string, folder: string): Match[] {
  const unpack = file.endsWith(".deb")
    ? 'dpkg-deb -x "$0" .'
    : /\.(?:whl|jar)$/.test(file)
    ? 'unzip -q "$0"'
    : 'tar xf "$0"';
  shell(`${unpack}; find . -type f -name '*.gz' -exec gunzip {} +`, folder, file);
  const files = walkFiles([folder], (path, reason) => console.error(`${path}: ${reason}`));
  return [...files].flatMap(({ path }) => matchesIn(folder, relative(folder, path)));
}

function covers(leak: Leak, { member, offset }: Match): boolean {
  return leak.member!.includes(basename(member)) && offset >= leak.offset && offset < leak.offset + leak.path.length;
}

function rowFor(name: string, kind: string, command: string, folder: string): string[] {
  shell(command, folder);
  const file = join(folder, [...Deno.readDirSync(folder)][0]!.name);
  const { leaks, errors, unexamined } = scan([file]);
  Deno.mkdirSync(join(folder, "unpacked"));
  const matches = unpackedMatches(file, join(folder, "unpacked"));
  const onlyKiln = leaks.filter((leak) => !matches.some((match) => covers(leak, match)));
  const onlyStrings = matches.filter((match) => !leaks.some((leak) => covers(leak, match)));
  if (Deno.args.includes("--verbose")) {
    for (const root of new Set(onlyKiln.map(({ root }) => root))) console.error(`${name}: only kiln: under ${root}`);
    for (const { member, text } of onlyStrings) console.error(`${name}: only strings: ${member}: ${text}`);
  }
  const status = errors.length ? 2 : leaks.length ? 1 : unexamined.length ? 3 : 0;
  return [name, kind, ...[status, leaks.length, matches.length, onlyKiln.length, onlyStrings.length].map(String)];
}

printTable(
  ["Package", "Kind", "Status", "kiln", "strings", "Only kiln", "Only strings"],
  PACKAGES.map(([name, kind, command]) => withTempFolder((folder) => rowFor(name, kind, command, folder))),
);
