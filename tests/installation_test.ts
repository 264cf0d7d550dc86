// Every way to install kiln, from a fresh repository that holds the files of this checkout.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { dirname, join, toFileUrl } from "@std/path";
import npmPackage from "../package.json" with { type: "json" };
import { scan, VERSION } from "../src/mod.ts";
import { ISOLATION, PERMISSIONS } from "../tools/compile/deno.ts";
import { requireTestedDeno } from "../tools/compile/self_extracting.ts";
import { folderWith, hasTool, ROOT, run, writeFiles } from "./support/kiln.ts";

const DENO = Deno.execPath();
const LACKS_TOOLS = Deno.build.os === "windows" || !["git", "npm"].every(hasTool);
const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund"];

function succeed(cwd: string, [program, ...args]: string[], env = {}) {
  const { code, stdout, stderr } = run(program, args, { cwd, env });
  assertEquals(code, 0, stdout + stderr);
  return stdout;
}

function commitCopy(repository: string) {
  const names = succeed(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  const deleted = new Set(succeed(ROOT, ["git", "ls-files", "-z", "--deleted"]).split("\0"));
  for (const name of names.filter((name) => !deleted.has(name))) {
    writeFiles(repository, { [name]: Deno.readFileSync(join(ROOT, name)) });
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "copy"]]) {
    succeed(repository, ["git", ...args]);
  }
}

const UNSAVED = { uri: "file:///unsaved.rs", version: 1, text: "const B: u8 = 6 * 7;" };
const HOVER_SESSION = [
  { id: 1, method: "initialize", params: { capabilities: {} } },
  { method: "textDocument/didOpen", params: { textDocument: UNSAVED } },
  { id: 2, method: "textDocument/hover", params: { textDocument: UNSAVED, position: { line: 0, character: 6 } } },
  { id: 3, method: "shutdown" },
].map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
  .map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("");

/** Runs in a folder whose own Deno and npm settings are broken, since kiln must not read them. */
function assertWorks(kiln: string[], env = {}) {
  using folder = folderWith({
    "deno.json": "{ broken",
    "package.json": "{ broken",
    "a b.rs": "const A: u8 = 7u8.pow(2);",
    "data.bin": "at /old/place/a.c\0",
    messages: HOVER_SESSION,
  });
  assertEquals(succeed(folder.path, [...kiln, "eval", "a b.rs"], env), "A: u8 = 49\n");
  assertStringIncludes(succeed(folder.path, ["sh", "-c", '"$@" lsp <messages', "sh", ...kiln], env), "B: u8 = 42");
  succeed(folder.path, [...kiln, "refix", "data.bin", "/old/place", "/new/place"], env);
  const scanned = run(kiln[0], [...kiln.slice(1), "scan", "data.bin", "--prefix", "/new"], { cwd: folder.path, env });
  assertEquals(scanned.code, 1);
  assertStringIncludes(scanned.stdout, "/new/place/a.c");
  if (["xz", "zstd", "bzip2"].every((codec) => run("sh", ["-c", `command -v ${codec}`]).code === 0)) {
    succeed(folder.path, ["sh", "-c", "tar c data.bin | bzip2 | xz | zstd | gzip >packed"]);
    const unpacked = run(kiln[0], [...kiln.slice(1), "scan", "packed", "--prefix", "/new"], { cwd: folder.path, env });
    assertStringIncludes(unpacked.stdout, "/new/place/a.c  in packed!");
  }
  assertStringIncludes(succeed(folder.path, [...kiln, "completions", "fish"], env), "-l trim-paths");
}

function assertIsCargoCommand(folder: string, env = {}) {
  if (!hasTool("cargo")) return;
  const path = [folder, dirname(DENO), Deno.env.get("PATH")].join(":");
  const printed = succeed(folder, ["cargo", "kiln", "eval", "-e", "6 * 7"], { ...env, PATH: path });
  assertEquals(printed, "6 * 7: i32 = 42\n");
}

/** What the launchers do beyond starting Deno. */
function assertAdapts(kiln: string, env = {}) {
  using folder = folderWith({ "deep.rs": `const A: u32 = 1${" + 1".repeat(100_000)};` });
  const piped = succeed(folder.path, ["sh", "-c", 'echo "const A: u8 = 1;" | "$0" eval /dev/stdin', kiln], env);
  assertEquals(piped, "A: u8 = 1\n");
  const cramped = run("sh", ["-c", 'ulimit -s 1024 && "$0" check deep.rs', kiln], { cwd: folder.path, env });
  assert([0, 3].includes(cramped.code), cramped.stderr);
}

/** Builds get the user's variables, and Deno gets none that would steer it. */
function assertKeepsEnvironment(kiln: string, env = {}) {
  using folder = folderWith({ "loud.cjs": 'if (globalThis.Deno) console.log("PRELOADED");' });
  const odd = {
    "CC_x86-64": "a b",
    NODE_OPTIONS: `--require ${folder.path}/loud.cjs`,
    DENO_V8_FLAGS: "--help",
    PS1: "$",
  };
  const expression = `(${Object.keys(odd).map((name) => `env!("${name}")`)}, option_env!("KILN_OUTER"))`;
  const { items } = JSON.parse(succeed(folder.path, [kiln, "eval", "--json", "-e", expression], { ...env, ...odd }));
  assertEquals(items[0].value, `(${Object.values(odd).map((value) => `"${value}"`).join(", ")}, None)`);
  const built = succeed(folder.path, [kiln, "build", "--", "env"], { ...env, ...odd }).split("\n");
  for (const [name, value] of Object.entries(odd)) assert(built.includes(`${name}=${value}`), name);
  assert(!built.some((line) => line.startsWith("KILN_OUTER")));
}

function contentsOf(folder: string) {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  return names.map((name) => `${name}\n${Deno.readTextFileSync(join(folder, name))}`).join("\n");
}

function assertNoBuilderPaths(paths: string[], repository: string) {
  const prefixes = [repository, dirname(DENO), Deno.env.get("HOME")!].filter((prefix) => prefix.length > 1);
  const { leaks, errors, files } = scan(paths, { prefixes });
  assertEquals([...leaks, ...errors], []);
  assert(files > 0);
}

Deno.test("the npm package has kiln's version, and the Deno that CI runs", () => {
  assertEquals(npmPackage.version, VERSION);
  for (const path of [".ci/run", ".github/workflows/release.yml"]) {
    assertStringIncludes(Deno.readTextFileSync(join(ROOT, path)), npmPackage.optionalDependencies.deno);
  }
});

Deno.test("packaging refuses a Deno that it was not tested with", () => {
  requireTestedDeno(npmPackage.optionalDependencies.deno);
  assertThrows(() => requireTestedDeno("3.0.0"), Error, "this is Deno 3.0.0");
});

Deno.test("the lock file has a hash for each package, and no address", () => {
  const text = Deno.readTextFileSync(join(ROOT, "deno.lock"));
  assert(!/https?:/.test(text));
  for (const [name, { integrity }] of Object.entries(JSON.parse(text).npm)) assert(/^sha512-/.test(integrity), name);
});

Deno.test("installation", { ignore: LACKS_TOOLS }, async (test) => {
  using scratch = folderWith();
  const at = (path: string) => join(scratch.path, path);
  const repository = at("repository");
  commitCopy(repository);

  await test.step("from the tarball of `npm pack`", () => {
    succeed(repository, ["npm", "install", ...NPM_FLAGS]);
    succeed(repository, ["npm", "pack"]);
    assertEquals(succeed(repository, ["git", "status", "--porcelain"]), "");
    succeed(repository, ["npm", "install", "--global", "--prefix", at("global"), ...NPM_FLAGS, `kiln-${VERSION}.tgz`]);
    assertWorks([at("global/bin/kiln")]);
    assertIsCargoCommand(at("global/bin"));
    assertAdapts(at("global/bin/kiln"));
    assertKeepsEnvironment(at("global/bin/kiln"));
    assertNoBuilderPaths([at("global/lib/node_modules/kiln/dist")], repository);
  });

  await test.step("from git with npm, which builds the same bytes, WebAssembly included", () => {
    writeFiles(at("project"), { "package.json": "{}" });
    succeed(at("project"), ["npm", "install", ...NPM_FLAGS, `git+${toFileUrl(repository)}`]);
    assertWorks([at("project/node_modules/.bin/kiln")]);
    assertIsCargoCommand(at("project/node_modules/.bin"));
    assert(contentsOf(at("project/node_modules/kiln/dist/npm")) === contentsOf(join(repository, "dist/npm")));
  });

  await test.step("with `deno install`", () => {
    succeed(repository, [DENO, "task", "install", "--root", at("deno")]);
    const env = { PATH: `${dirname(DENO)}:${Deno.env.get("PATH")}` };
    assertWorks([at("deno/bin/kiln")], env);
    assertIsCargoCommand(at("deno/bin"));
    assertKeepsEnvironment(at("deno/bin/kiln"), env);
  });

  await test.step("`deno compile` embeds one module, which needs no other file", () => {
    // Deno stands in for the runtime that would be downloaded. The result does not run, so its module is run instead.
    succeed(repository, [DENO, "task", "compile", "--output", at("compiled")], { DENORT_BIN: DENO });
    const bundler = [DENO, "bundle", "--minify", "--platform=browser", "--output", at("alone/kiln.js"), "main.ts"];
    succeed(repository, bundler);
    const hexOf = (path: string, start = 0) => Deno.readFileSync(path).subarray(start).toHex();
    const added = Deno.statSync(at("compiled")).size - Deno.statSync(DENO).size;
    assert(hexOf(at("compiled"), -2 * added).includes(hexOf(at("alone/kiln.js"))));
    assertEquals(JSON.parse(succeed(at("alone"), [DENO, "info", "--json", "kiln.js"])).modules.length, 1);
    assertWorks([DENO, "run", ...ISOLATION, PERMISSIONS, at("alone/kiln.js")]);
    assertNoBuilderPaths([at("alone")], repository);
  });

  await test.step("as a self-extracting file", async (test) => {
    succeed(repository, [DENO, "task", "compile", "--self-extracting", "--output", at("a folder/kiln")]);
    Deno.removeSync(repository, { recursive: true });
    await testSelfExtracting(test, at("a folder/kiln"), at("my cache"), repository);
  });
});

async function testSelfExtracting(test, kiln: string, cache: string, repository: string) {
  const env = { XDG_CACHE_HOME: cache, DENO_DIR: "outer" };
  const folders = () => [...Deno.readDirSync(join(cache, "kiln"))].filter((entry) => entry.isDirectory);
  const older = [1, 2, 3, 4].map((age) => `${`${age}`.repeat(24)}.AbC123`);
  for (const [index, name] of [...older, "builds"].entries()) {
    const daysAgo = new Date(Date.now() - (index + 1) * 86_400_000);
    Deno.mkdirSync(join(cache, "kiln", name), { recursive: true });
    Deno.utimeSync(join(cache, "kiln", name), daysAgo, daysAgo);
  }

  await test.step("two first runs at once leave one copy, and remove the oldest versions", async () => {
    const start = () => new Deno.Command(kiln, { args: ["--version"], env }).output();
    for (const { code } of await Promise.all([start(), start()])) assertEquals(code, 0);
    const names = folders().map(({ name }) => name);
    assertEquals(names.filter((name) => !older.includes(name)).length, 2, "the new version and `builds`");
    assertEquals([older[0], older[2], older[3]].map((name) => names.includes(name)), [true, false, false]);
  });
  await test.step("it works alone", () => {
    assertWorks([kiln], env);
    assertIsCargoCommand(dirname(kiln), env);
    assertAdapts(kiln, env);
    const unpacked = join(cache, "kiln", folders().find(({ name }) => ![...older, "builds"].includes(name))!.name);
    const ours = [...Deno.readDirSync(unpacked)].filter(({ name }) => !["deno", "cache"].includes(name));
    assertNoBuilderPaths(ours.map(({ name }) => join(unpacked, name)), repository);
  });
  await test.step("it leaves the environment as it was", () => {
    const expression = '(env!("DENO_DIR"), option_env!("KILN_OUTER_DENO_DIR"))';
    assertStringIncludes(succeed(cache, [kiln, "eval", "-e", expression], env), '= ("outer", None)');
    assertKeepsEnvironment(kiln, env);
  });
  await test.step("it runs nothing that others could have written", () => {
    using temporary = folderWith();
    const spoilers = ["chmod g+w kiln/*/deno", "chmod a+w kiln", "chmod a+w ."];
    for (const spoil of Deno.uid() === 0 ? [...spoilers, "chown -hR nobody kiln"] : spoilers) {
      const plant =
        `for deno in kiln/*/deno; do rm $deno; echo 'echo PLANTED' > $deno; chmod 755 $deno; done; ${spoil}`;
      succeed(cache, ["sh", "-c", plant]);
      assertEquals(succeed(cache, [kiln, "--version"], { ...env, TMPDIR: temporary.path }), `kiln ${VERSION}\n`, spoil);
      succeed(cache, ["chmod", "go-w", ".", "kiln"]);
    }
  });
}
