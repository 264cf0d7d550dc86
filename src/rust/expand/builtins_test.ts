// Expected texts are what rustc 1.95 gives.
import { assertEquals, assertMatch } from "@std/assert";
import type { Edition } from "../../diagnostics/span.ts";
import { TestExpander } from "./test_expander.ts";

/** The literals that the statements expand to, or their first fault. */
function expanded(statements: string, edition?: Edition): string {
  const expander = new TestExpander(edition);
  expander.files.set("data.txt", "\uFEFFa\r\n").set("code.rs", "\n(file!(), line!())");
  const { faults: [fault], literals } = expander.run(`fn main() { ${statements} }`);
  return fault ? `${fault.level}: ${fault.message}` : literals.join("|");
}

Deno.test("concat! expands its arguments and spells numbers as rustc does", () => {
  assertEquals(
    expanded("concat!(1.0e3, 1_0u8, 0x10, -1, -1.5f32, 'a', true, concat!(env!(\"SET\")),)"),
    "1.0e31016-1-1.5atruevalue",
  );
  assertMatch(expanded('concat!(b"a")'), /^error/);
});

Deno.test("stringify! keeps the spacing of its arguments", () => {
  assertEquals(
    expanded("stringify!(a+b , c . d (e) {f} { g } {h } # [x] $ a let (a) f ! (x) ; { } a/*c*/b r#a ( a ))"),
    "a+b, c.d(e) {f} { g } {h} #[x] $a let (a) f! (x); {} a b r#a(a)",
  );
});

Deno.test("stringify! spaces out the tokens of a macro's body", () => {
  const rules = "macro_rules! m { ($e:expr, $i:ident) => { stringify!(a+$e*2, $i::$i($i)) } }";
  assertEquals(expanded(`${rules} m!(1+2,b)`), "a + 1+2 * 2, b :: b (b)");
});

Deno.test("stringify! breaks long lines", () => {
  const [a, b] = ["a".repeat(40), "b".repeat(40)];
  assertEquals(expanded(`stringify!(f() { ${a}; ${b} })`), `f()\n{\n    ${a};\n    ${b}\n}`);
});

Deno.test("assert! respaces its condition", () => {
  const message = (code: string) => expanded(code).split("assertion failed: ")[1];
  assertEquals(message("assert!(f::<[u8;3]>(a,)as u8==0x4_u8&&m!(1+1))"), "f::<[u8; 3]>(a) as u8 == 0x4_u8 && m!(1+1)");
  assertEquals(message("macro_rules! m { ($e:expr) => { assert!($e*2==1) } } m!(1+2)"), "(1 + 2) * 2 == 1");
  assertEquals(message("assert!(match 1{1=>false,_=>{true}})"), "match 1 { 1 => false, _ => { true } }");
});

Deno.test("panic! formats a lone literal only since edition 2021", () => {
  assertEquals(expanded('panic!("{{a}}")', 2018), "{{a}}");
  assertEquals(expanded('panic!("{{a}}")', 2021), "{a}");
  assertEquals(expanded("panic!(7)", 2018), "7");
  assertMatch(expanded("panic!(7)", 2021), /^error/);
  assertEquals(expanded("panic!(); unreachable!()"), "explicit panic|internal error: entered unreachable code");
});

Deno.test("format_args! finds the argument of every placeholder", () => {
  const template = "a{1:>+#08.2x?}b{}c{n:e}{captured}";
  assertEquals(expanded(`format_args!("${template}", 10, 11, n = 12)`), `${template}|11|10|12`);
  assertEquals(expanded('format_args!("{:.*}{:}<w$}", 10, 11, 12, w = 13)'), "{:.*}{:}<w$}|11|12|10|13");
  for (const args of ['"{}"', '"", 1', '"{"', '"}"', '"{:y}", 1', 'concat!("{a}")', '"{a}{}", a = 1, 2']) {
    assertMatch(expanded(`format_args!(${args})`), /^error/, args);
  }
});

Deno.test("files are included exactly, and know their own place", () => {
  assertEquals(expanded('include_str!("data.txt")'), "\uFEFFa\r\n");
  assertEquals(expanded('include_bytes!(concat!("data", ".txt"))'), "239,187,191,97,13,10");
  assertEquals(expanded('include!("code.rs")'), "mapped/code.rs|2");
});

Deno.test("line! and column! give the outermost call", () => {
  assertEquals(expanded("macro_rules! m { () => { (line!(), column!()) } }\n  m!()"), "2|3");
});

Deno.test("env! needs its variable and option_env! does not", () => {
  assertEquals(expanded('env!("UNSET", "set it")'), "error: set it");
  assertEquals(expanded('option_env!("SET"); option_env!("UNSET")'), "value");
  assertEquals(expanded('compile_error!("stop")'), "error: stop");
});

Deno.test("cfg conditions combine", () => {
  assertEquals(expanded('cfg!(all(unix, not(windows), any(false, feature = "on"),)); cfg!(any())'), "true|false");
  assertEquals(expanded("cfg_select! { windows => { 1 } unix => 2, _ => { 3 } }"), "2");
  assertEquals(
    expanded("#[cfg_attr(unix, a, cfg_attr(true, cfg(windows)))] const A: u8 = 1; #[cfg(unix)] const B: u8 = 2;"),
    "2",
  );
  for (const condition of ["", "a, b", "not(a, b)", "a = 1", "other(a)"]) {
    assertMatch(expanded(`cfg!(${condition})`), /^error/);
  }
});

const ALL_TRAITS = "#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]";

Deno.test("derives write well-formed impls for every shape", () => {
  for (
    const item of ["struct A;", "struct A<'a, T>(&'a T);", "struct A { r#fn: u8 }", "enum A { #[default] B, C(u8) }"]
  ) {
    const { faults, items } = new TestExpander().run(`${ALL_TRAITS} ${item}`);
    assertEquals(faults, []);
    assertEquals(
      items.flatMap((item) => item.kind === "fn" ? item.name.name : []).join(),
      "clone,fmt,default,eq,partial_cmp,cmp,hash",
    );
  }
  assertMatch(expanded("#[derive(Default)] enum A { B }"), /^error/);
  assertMatch(expanded("#[derive(Debug)] union A { b: u8 }"), /^error/);
});

Deno.test("derives bound type parameters and their associated types", () => {
  const boundsOf = (text: string) => {
    const { params, predicates } = new TestExpander().run(text).items.find((item) => item.kind === "impl")!.generics;
    return [...params.filter((param) => param.kind === "type"), ...predicates].map(({ bounds }) =>
      bounds.map((bound) => bound.kind === "trait" && bound.path.segments.at(-1)!.name).join("+")
    );
  };
  assertEquals(boundsOf("#[derive(Clone)] struct A<T: B = u8, const N: usize>(Vec<T::C>);"), ["B+Clone", "Clone"]);
  assertEquals(boundsOf("#[derive(Debug)] #[repr(C, packed(2))] struct A<T>(T);"), ["Debug+Copy"]);
  assertEquals(boundsOf("#[derive(Default)] enum A<T> { #[default] B, C(T) }"), [""]);
});
