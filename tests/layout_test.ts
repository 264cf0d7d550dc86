// Lays out made-up types, writes the answers as const assertions, and has rustc confirm them.
// KILN_LAYOUT_SEEDS=500 makes the search longer.
import { assertEquals } from "@std/assert";
import { JobSession } from "../src/jobs/job_session.ts";
import type { Layout } from "../src/rust/layout/layout.ts";
import { layoutOf, tagOfVariant } from "../src/rust/layout/mod.ts";
import type { CrateInput } from "../src/rust/session.ts";
import { declaredTypeOf, monomorphize } from "../src/rust/types/mod.ts";
import { RandomTypes } from "./support/random_types.ts";

const SEEDS = Number(Deno.env.get("KILN_LAYOUT_SEEDS") ?? 3);
const TYPES_PER_SEED = 150;

function layoutsOfAliases(source: string) {
  const input: CrateInput = {
    name: "types",
    rootPath: "types.rs",
    rootText: source,
    edition: 2021,
    crateType: "lib",
    cfg: [],
    externs: new Map(),
    env: () => undefined,
  };
  const session = new JobSession({ crates: [input], files: { readBytes: () => null } }, "check");
  return session.resolver.items(session.resolver.crateOf(session.selected[0]), false).flatMap((item) =>
    item.kind === "type" ? [{ name: item.name, layout: layoutOf(monomorphize(declaredTypeOf(item), [])) }] : []
  );
}

function claimsAbout(name: string, layout: Layout) {
  const claims = [`size_of::<${name}>() == ${layout.size}`, `align_of::<${name}>() == ${layout.align}`];
  const adt = layout.ty.kind === "adt" ? layout.ty.def : null;
  layout.variants.forEach(({ fields, isUninhabited }, index) => {
    const variant = adt?.variants[index];
    if (isUninhabited && adt?.item.kind === "enum") return;
    const prefix = adt?.item.kind === "enum" ? `${variant!.name}.` : "";
    fields.forEach(({ offset }, field) => {
      const fieldName = variant?.item.fields[field]?.name?.name ?? field;
      claims.push(`core::mem::offset_of!(${name}, ${prefix}${fieldName}) == ${offset}`);
    });
    const tag = prefix && fields.length === 0 ? tagOfVariant(layout, index) : null;
    if (tag === null || layout.encoding.kind === "single") return;
    const { offset, scalar } = layout.encoding.tag;
    const value = `ManuallyDrop::new(${name}::${variant!.name} {})`;
    const address = `(&${value} as *const ManuallyDrop<${name}>).cast::<u8>().add(${offset})`;
    claims.push(`unsafe { ${address}.cast::<u${scalar.size * 8}>().read_unaligned() } == ${tag}`);
  });
  return claims;
}

async function rustcErrors(source: string) {
  const child = new Deno.Command("rustc", {
    args: ["-", "--edition=2021", "--crate-type=lib", "--emit=metadata=-"],
    // The offsets of an enum's fields can only be asked for with an unstable feature.
    env: { RUSTC_BOOTSTRAP: "1" },
    stdin: "piped",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  const writer = child.stdin.getWriter();
  await writer.write(new TextEncoder().encode(`#![feature(offset_of_enum)] ${source}`));
  await writer.close();
  return new TextDecoder().decode((await child.output()).stderr);
}

const hasRustc = await rustcErrors("").then(() => true, () => false);

Deno.test("layoutOf() agrees with rustc on sizes, offsets and tags", { ignore: !hasRustc }, async () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    let source = new RandomTypes(seed).source(TYPES_PER_SEED);
    for (let index = 0; index < TYPES_PER_SEED; index++) {
      source += `type O${index} = Option<T${index}>; type P${index} = Option<Option<O${index}>>;\n`;
    }
    const claims = layoutsOfAliases(source).flatMap(({ name, layout }) => claimsAbout(name, layout));
    const errors = await rustcErrors(source + claims.map((claim) => `const _: () = assert!(${claim});\n`).join(""));
    assertEquals(errors.slice(0, 2000), "", `seed ${seed}`);
  }
});
