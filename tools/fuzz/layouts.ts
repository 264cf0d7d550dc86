// Lays out made-up types, writes the answers as const assertions, and has rustc confirm them.
import { JobSession } from "../../src/jobs/mod.ts";
import { type Layout, layoutOf, tagOfVariant } from "../../src/rust/layout/mod.ts";
import type { CrateInput, Target } from "../../src/rust/mod.ts";
import { declaredTypeOf, monomorphize } from "../../src/rust/types/mod.ts";
import { deniedClaim, type Oracle } from "../cross/oracle.ts";
import { RandomTypes } from "./random_types.ts";

const TYPES_PER_SEED = 150;

function layoutsOfAliases(source: string, target: Target | undefined): { name: string; layout: Layout }[] {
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
  const { resolver } = new JobSession({ crates: [input], files: { readBytes: () => null }, target }, "check");
  return resolver.items(resolver.crateOf(input), false).flatMap((item) =>
    item.kind === "type" ? [{ name: item.name, layout: layoutOf(monomorphize(declaredTypeOf(item), [])) }] : []
  );
}

function claimsAbout(name: string, layout: Layout): string[] {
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

/** The first difference, or null. Without a target it is the host's, whose `std` is at hand. */
export function compareLayouts(seed: number, oracle: Oracle, target?: Target): Promise<string | null> {
  let source = new RandomTypes(seed, target).source(TYPES_PER_SEED);
  for (let index = 0; index < TYPES_PER_SEED; index++) {
    source += `type O${index} = Option<T${index}>; type P${index} = Option<Option<O${index}>>;\n`;
  }
  const claims = layoutsOfAliases(source, target).flatMap(({ name, layout }) => claimsAbout(name, layout));
  // The offsets of an enum's fields can only be asked for with an unstable feature.
  return deniedClaim(oracle, target?.triple ?? "", `#![feature(offset_of_enum)] ${source}`, claims);
}
