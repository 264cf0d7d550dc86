import { assertEquals } from "@std/assert";
import { faults, itemNamed, load } from "./test_support.ts";

const setup = { externs: { rustversion: null } };

Deno.test("rustversion's conditions are those of stable 1.95.0", () => {
  const holding = ["stable", "stable(1.95)", "since(1.9)", "since(1.95.0)", "before(1.100)", "before(2020-01-01)"];
  const failing = ["nightly", "beta", "stable(1.94)", "since(1.95.1)", "since(2020-01-01)", "before(1.95)"];
  holding.push("not(nightly)", "any(beta, since(1.31))", "attr(nightly, cfg(any()))");
  failing.push("not(stable)", "all(stable, before(1.31))", "attr(stable, cfg(any()))");
  for (const condition of [...holding, ...failing]) {
    const crate = load(`#[rustversion::${condition}] fn goal() {}`, setup);
    assertEquals(itemNamed(crate, "goal") !== undefined, holding.includes(condition), condition);
    assertEquals(crate.session.resolver.itemDiagnostics(crate), [], condition);
  }
});

Deno.test("rustversion::attr makes a function const", () => {
  const source = `impl S {
    #[rustversion::attr(since(1.83), const)] fn old() {}
    #[rustversion::attr(since(1.200), const)] fn new() {}
  } struct S;`;
  const crate = load(source, setup);
  assertEquals(["old", "new"].map((name) => itemNamed(crate, name).item.isConst), [true, false]);
});

Deno.test("an unknown rustversion condition is unsupported", () => {
  assertEquals(faults("#[rustversion::someday] fn f() {}", setup).map((fault) => fault.split(" ")[0]), ["unsupported"]);
});
