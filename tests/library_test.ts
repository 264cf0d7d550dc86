import { assert, assertEquals } from "@std/assert";
import { attempt, Failure } from "../src/diagnostics/diagnostic.ts";
import { JobSession } from "../src/jobs/job_session.ts";
import { executableMir } from "../src/rust/checks/pipeline.ts";
import { checkItemSignature, hasBody } from "../src/rust/infer/mod.ts";
import { nestedBodies } from "../src/rust/checks/walk_body.ts";

function lower(body) {
  executableMir(body);
  nestedBodies(body).forEach(lower);
}

function checkItem(def) {
  checkItemSignature(def);
  if (["fn", "const", "static"].includes(def.kind) && hasBody(def)) lower(def);
}

/** Most per-type modules are copies of one macro, so two widths stand for the rest. So does one architecture. */
function isSampled(def) {
  return !def || !/^of_([ui](16|32|64|size)|u8|i128|[3-9]|1\d)$/.test(def.name) &&
      !/^(x86|aarch64)$/.test(def.name) && isSampled(def.parent);
}

Deno.test("the library's items type-check and lower to MIR", () => {
  const root = { name: "test", rootPath: "test.rs", rootText: "", edition: 2021, crateType: "lib", cfg: [] };
  const crates = [{ ...root, externs: new Map(), env: () => undefined }];
  const { resolver, sources } = new JobSession({ crates, files: { readBytes: () => null } }, "check");
  const items = resolver.items(resolver.libraryItem("ops").crate, true).filter(isSampled);
  const faults = items.flatMap((def) => {
    const outcome = attempt(() => checkItem(def));
    return (outcome instanceof Failure ? outcome.diagnostics : []).map(({ span, message }) => {
      const file = sources.fileAt(span.lo);
      return `${file?.path}:${file?.lineColumn(span.lo).line}: ${message}`;
    });
  });
  assertEquals([...new Set(faults)], []);
  assert(items.length > 3000);
});
