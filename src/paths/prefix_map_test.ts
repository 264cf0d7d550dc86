import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { parseRule, parseScopedRule, remapPath, withoutHidden } from "./prefix_map.ts";
import { Unmapper } from "./reverse.ts";
import { ALL_SCOPES, formatScopes, parseScopes, PathRuleError } from "./scope.ts";

const everywhere = (...texts: string[]) => texts.map((text) => parseRule(text, new Set(ALL_SCOPES)));

function checkMaps(cases: [rules: string[], path: string, mapped: string][]) {
  for (const [rules, path, mapped] of cases) assertEquals(remapPath(everywhere(...rules), path), mapped, `${rules}`);
}

Deno.test("remapPath() matches as rustc does", () => {
  checkMaps([
    [["/a/b=/L", "/a=/S"], "/a/b/f", "/S/b/f"],
    [["a=b", "b=c"], "a/f", "b/f"],
    [["/dev/app=/X"], "/dev/apple/f", "/dev/apple/f"],
    [["/a=b=/X"], "/a=b/f", "/X/f"],
    [["=/X"], "src/f", "/X/src/f"],
    [["=/X"], "/src/f", "/src/f"],
    [["/a="], "/a/src/f", "src/f"],
    [["/a/=/X/"], "/a/src/f", "/X/src/f"],
    [["/a=."], "/a", "."],
    [["src=/X"], "./src/f", "./src/f"],
    [["/dev/app=/X"], "/dev//app/./src/f", "/X/src/f"],
    [["/dev/app=/X"], "/dev/app/../apple/f", "/X/../apple/f"],
    [["/a=/X"], "/a\\b/f", "/a\\b/f"],
  ]);
});

Deno.test("remapPath() knows Windows drives and separators", () => {
  checkMaps([
    [["C:\\dev\\app=/X"], "c:/dev\\app\\src\\f.rs", "/X/src/f.rs"],
    [["c:/dev/app/=D:\\x"], "C:/dev/app/src/f.rs", "D:\\x\\src\\f.rs"],
    [["C:\\dev=."], "\\\\?\\C:\\dev\\f.rs", ".\\f.rs"],
    [["C:\\=/c"], "C:\\f.rs", "/c/f.rs"],
    [["C:\\dev=/X"], "D:\\dev\\f.rs", "D:\\dev\\f.rs"],
    [["C:\\dev=/X"], "C:\\devel\\f.rs", "C:\\devel\\f.rs"],
    [["\\\\host\\share=/X"], "\\\\host\\share\\f.rs", "/X/f.rs"],
    [["=/X"], "C:\\f.rs", "C:\\f.rs"],
    [["src=lib"], "src\\f.rs", "lib\\f.rs"],
  ]);
});

Deno.test("parseScopedRule() gives a rule its own scopes", () => {
  const { rule } = parseScopedRule("macro,diagnostics:C:\\a=/X");
  assertEquals(ALL_SCOPES.map((scope) => remapPath([rule], "C:\\a", scope)), ["/X", "/X", "C:\\a", "C:\\a"]);
  for (const text of ["/a=/X", "C:\\a=/X", "macro:/a", "macros:/a=/X"]) {
    assertThrows(() => parseScopedRule(text), PathRuleError);
  }
});

Deno.test("formatScopes() is read back by parseScopes()", () => {
  fc.assert(fc.property(fc.subarray([...ALL_SCOPES]), (scopes) => {
    assertEquals(parseScopes([formatScopes(new Set(scopes))]).scopes, new Set(scopes));
  }));
});

const folder = fc.array(fc.constantFrom("a", "b", "ab"), { minLength: 1, maxLength: 3 }).map((names) =>
  `/${names.join("/")}`
);
const rules = fc.array(folder, { maxLength: 6 }).map((froms) =>
  everywhere(...froms.map((from, n) => `${from}=/to ${n}`))
);

Deno.test("withoutHidden() keeps the map, even when sorted by length", () => {
  fc.assert(fc.property(rules, folder, (all, path) => {
    const sorted = withoutHidden(all).sort((a, b) => a.from.length - b.from.length);
    assertEquals(remapPath(sorted, path), remapPath(all, path));
  }));
});

Deno.test("Unmapper undoes remapPath(), alone and inside a line", () => {
  fc.assert(fc.property(rules, folder, (all, parent) => {
    const [unmapper, path] = [new Unmapper(all, () => false), `${parent}/f.rs`];
    assertEquals(unmapper.path(remapPath(all, path)), path);
    assertEquals(unmapper.line(`at (${remapPath(all, path)}:1:2)`), `at (${path}:1:2)`);
  }));
});

Deno.test("Unmapper leaves alone the words that are not trimmed paths", () => {
  const unmapper = new Unmapper(everywhere("/ws=.", "/ext=ext-1.0", "/w=C:\\t"), (path) => path === "/ws/src/main.rs");
  const lines = {
    "panicked at src/main.rs:2:5:": "panicked at /ws/src/main.rs:2:5:",
    "\x1b[1m./gone.rs\x1b[0m, ext-1.0/lib.rs": "\x1b[1m/ws/gone.rs\x1b[0m, /ext/lib.rs",
    "at c:\\t\\f.rs and C:\\t\\f.rs": "at /w/f.rs and /w/f.rs",
  };
  for (const [line, restored] of Object.entries(lines)) assertEquals(unmapper.line(line), restored);
  for (const line of ["ext-1.0 and/or . my-ext-1.0/f.rs", "/rustc/0/ext-1.0/f.rs ../f.rs library/std/rt.rs"]) {
    assertEquals(unmapper.line(line), line);
  }
});
