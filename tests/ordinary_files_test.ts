// Source and folders as people really have them.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { check, evaluate, InputError, refix, scan } from "../src/mod.ts";
import { folderWith, KILN_ARGS, run, runKiln } from "./support/kiln.ts";
import { rendered } from "./support/rust.ts";

const SOURCE = `//! A crate.
mod part;
/// Two lines.
const TEXT: (&str, &str) = ("a
b\\
    c", r"d
e");
const PLACE: (u32, u32) = (line!(), column!());
`;
const PART = "pub const ONE: u8 = 1;\n";

const SAVED_AS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "both": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "a shebang": (text) => text.replace("//! A crate.", "#!/usr/bin/env run-rust"),
  "tabs": (text) => text.replaceAll("    ", "\t").replaceAll("const ", "const\t"),
  "no final line break": (text) => text.trimEnd(),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  Deno.test(`source with ${name} has the same values`, async () => {
    using folder = folderWith({ "my café/lib.rs": save(SOURCE), "my café/part.rs": save(PART) });
    const { items } = await evaluate({ path: join(folder.path, "my café/lib.rs") });
    assertEquals(Object.fromEntries(items.map(({ path, value }) => [path, value])), {
      "part::ONE": "1",
      TEXT: '("a\\nbc", "d\\ne")',
      PLACE: "(8, 37)",
    });
  });
}

Deno.test("an identifier is the same however its accents are composed", async () => {
  const { items } = await evaluate({ source: "const CAFÉ: u8 = 1; const 数: u8 = CAFE\u0301 + 1;", items: ["数"] });
  assertEquals(items[0].value, "2");
});

Deno.test("carets stand under the fault after a mark, tabs and wide characters", async () => {
  const source = '\ufeff// one\r\n\tconst 数: (&str, u8) = ("日本e\u0301", missing);\r\n';
  const result = await check({ source });
  const [{ byte_start, byte_end, line_start, column_start }] = result.diagnostics[0].spans;
  assertEquals(new TextDecoder().decode(new TextEncoder().encode(source).subarray(byte_start, byte_end)), "missing");
  assertEquals([line_start, column_start], [2, 33]);
  assertStringIncludes(rendered(result), `  | ${" ".repeat(37)}^^^^^^^`);
});

const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (unit: string) => unit.charCodeAt(0)).buffer);
const ENCODED = [
  ["UTF-16", utf16(`\ufeff${PART}`)],
  ["UTF-16", utf16(PART)],
  ["Latin-1", Uint8Array.from(`// caf\xe9\n${PART}`, (unit) => unit.charCodeAt(0))],
] as const;

Deno.test("another encoding is named, in a root file and in a module", async () => {
  for (const [encoding, bytes] of ENCODED) {
    using folder = folderWith({ "lib.rs": SOURCE, "part.rs": bytes });
    await assertRejects(() => check({ path: join(folder.path, "part.rs") }), InputError, encoding);
    assertStringIncludes(rendered(await check({ path: join(folder.path, "lib.rs") })), encoding);
  }
});

const LEAKY = "at /old/place/a.c\0";

Deno.test("scan and refix get through odd names, link loops and broken files", () => {
  using folder = folderWith({ "a b/-x": LEAKY, "日本/é": LEAKY, "broken": "\x7fELF\x02\x01\x01", "empty": "" });
  for (const [link, target] of [["loop", "loop"], ["a b/up", ".."], ["dangling", "nowhere"]]) {
    Deno.symlinkSync(target, join(folder.path, link));
  }
  const leaking = (prefix) =>
    scan([folder.path], { prefixes: [prefix] }).leaks.map(({ file }) => file.slice(folder.path.length + 1)).sort();
  assertEquals(leaking("/old/place"), ["a b/-x", "日本/é"]);
  refix([folder.path], { from: "/old/place", to: "/new/place" });
  assertEquals([leaking("/old/place"), leaking("/new/place")], [[], ["a b/-x", "日本/é"]]);
});

Deno.test("a file that cannot be read is reported, and does not stop the rest", () => {
  using folder = folderWith({ "a": LEAKY, "b": LEAKY });
  // Modes do not bind root, so Deno's own permissions do the refusing.
  const args = KILN_ARGS.toSpliced(1, 1, "--allow-read", "--allow-env", `--deny-read=${join(folder.path, "a")}`);
  const { code, stdout, stderr } = run(Deno.execPath(), [...args, "scan", folder.path, "--prefix=/old", "--json"]);
  assertEquals([code, JSON.parse(stdout).leaks.length], [2, 1]);
  assertStringIncludes(stderr, join(folder.path, "a"));
});

Deno.test("control characters in names, binaries and arguments do not reach the terminal", () => {
  const steer = "\x1b]0;x\x07\x9b\u202e";
  using folder = folderWith({
    [`${steer}.bin`]: `at /old/place/${steer}a.c\0`,
    [`${steer}.rs`]: `const A: &str = "${steer.slice(0, -1)}"; const B: u8 = compile_error!("\\x1b[2J");`,
  });
  for (
    const args of [
      ["scan", ".", "--prefix", "/old/place"],
      ["scan", ".", "--prefix", "/old/place", "--json"],
      ["refix", "--from", "/old/place", "--to", "/new/place", "--dry-run", "."],
      ["eval", `${steer}.rs`],
      [steer],
    ]
  ) {
    const { stdout, stderr } = runKiln(args, { cwd: folder.path });
    assert(
      stdout + stderr !== "" && ![..."\x1b\x07\x9b\u202e"].some((unit) => (stdout + stderr).includes(unit)),
      args[0],
    );
  }
});

Deno.test("a file whose lines end in CR alone is one comment, as for rustc, and kiln says so", () => {
  using folder = folderWith({ "lib.rs": "// old\rconst A: u8 = 1;\r" });
  const { code, stdout, stderr } = runKiln(["eval", "lib.rs"], { cwd: folder.path });
  assertEquals([code, stdout], [0, ""]);
  assertStringIncludes(stderr, "CR alone");
});
