import { assert, assertEquals } from "@std/assert";
import { LIBRARY } from "../../../generated/library.ts";
import { indexKey } from "./library.ts";
import { classifyImpl } from "./impl_heads.ts";
import { standaloneResolver } from "./standalone.ts";
import { faultsOf, load } from "./test_support.ts";

const NO_FILES = { readBytes: () => null };

Deno.test("every signature and body of the library resolves", () => {
  const { library, session } = standaloneResolver({ files: LIBRARY.files, index: null }, NO_FILES);
  const faults = faultsOf(library).map(({ span, message }) => {
    const file = session.sources.fileAt(span.lo);
    return `${file?.path}:${file?.lineColumn(span.lo).line}: ${message}`;
  });
  assertEquals([...new Set(faults)], []);
});

Deno.test("the index leads to the impls that it was made from", () => {
  const { library } = standaloneResolver(LIBRARY, NO_FILES);
  const resolver = library.context;
  const traits = resolver.items(library, false).filter((def) => def.kind === "trait");
  let count = 0;
  for (const trait of traits) {
    for (const impl of resolver.traitImpls(trait, null)) {
      const found = classifyImpl(impl);
      assertEquals(indexKey(found.trait), indexKey(trait));
      assert(resolver.traitImpls(trait, found.head).includes(impl));
      count++;
    }
  }
  assert(count > 500);
});

Deno.test("finding a method of an integer reads only a few files of the library", () => {
  const { resolver, sources } = load("").session;
  const [impl] = resolver.inherentImpls("u32", "wrapping_add");
  assertEquals(resolver.membersNamed(impl, "wrapping_add").length, 1);
  assert(sources.files.length < 10, sources.files.map((file) => file.path).join(" "));
});
