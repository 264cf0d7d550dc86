// Lists the stable items of a toolchain's reference that the embedded library lacks, or has but not as `const`.
import { join } from "@std/path";
import { attempt, Failure } from "../../src/diagnostics/mod.ts";
import { JobSession } from "../../src/jobs/mod.ts";
import type { Def } from "../../src/rust/mod.ts";
import { declaredTypeOf, headOf } from "../../src/rust/types/mod.ts";
import { loneInput } from "./lone_input.ts";
import { type Entry, type Page, referenceFolder, stableModules, stablePages } from "./reference.ts";

/** Other systems' modules, and `arch`, whose tables are written from the reference. */
const LEFT_OUT = /^(os::(?!fd|raw|unix|linux)\w+|arch|prelude|primitive)$/;
const PRIMITIVE_HEADS: Readonly<Record<string, string>> = { pointer: "ptr", reference: "ref", unit: "tuple" };

class Library {
  readonly #session: JobSession;
  readonly #crate;

  constructor() {
    const input = loneInput("gaps", "");
    this.#session = new JobSession({ crates: [input], files: { readBytes: () => null } }, "check");
    this.#crate = this.#session.resolver.crateOf(input);
  }

  item(path: string, kind: string): Def | null {
    const { resolver } = this.#session;
    if (kind !== "fn") {
      const found = attempt(() => resolver.libraryItem(path));
      return found instanceof Failure ? null : found;
    }
    // A module may have the function's name, and would be found first.
    const body = resolver.body(resolver.defineExpression(this.#crate, `std::${path}`));
    const target = body?.kind === "path" ? body.path.resolution?.target : null;
    return target?.kind === "fn" ? target : null;
  }

  hasMacro(path: string): boolean {
    const { resolver } = this.#session;
    const body = resolver.body(resolver.defineExpression(this.#crate, `std::${path}!()`));
    return body?.kind !== "broken" || !/there is no|does not support `std::/.test(body.diagnostic.message);
  }

  members(owner: Def | string, name: string): readonly Def[] {
    const { resolver } = this.#session;
    if (typeof owner !== "string" && owner.kind === "type") return this.members(headOf(declaredTypeOf(owner)), name);
    return [
      ...resolver.inherentImpls(owner, name).flatMap((impl) => resolver.membersNamed(impl, name)),
      ...typeof owner !== "string" && owner.kind === "trait" ? resolver.membersNamed(owner, name) : [],
      ...typeof owner !== "string" && owner.kind === "adt" ? owner.variants.filter((each) => each.name === name) : [],
    ];
  }
}

function gapOf(path: string, { declaration }: Entry, found: readonly Def[]): string[] {
  if (found.length === 0) return [`missing    ${path}`];
  const isConst = found.some((def) => def.kind === "fn" && def.item.isConst);
  return /^pub const (unsafe )?fn /.test(declaration) && !isConst ? [`not const  ${path}`] : [];
}

function pageGaps(library: Library, path: string, page: Page): string[] {
  if (page.kind === "derive" || page.kind === "attr") return [];
  if (page.kind === "macro") return library.hasMacro(path) ? [] : [`missing    ${path}!`];
  const owner = page.kind === "primitive" ? PRIMITIVE_HEADS[page.name] ?? page.name : library.item(path, page.kind);
  if (!owner) return [`missing    ${path}`];
  return [
    ...typeof owner === "string" ? [] : gapOf(path, page, [owner]),
    // The page of slices also shows the methods of `Box<[T]>`, and that of a trait those of its boxed objects.
    ...page.members().filter(({ impl }) => page.name === "Box" || !/ Box</.test(impl)).flatMap((member) =>
      gapOf(`${path}::${member.name}`, member, library.members(owner, member.name))
    ),
  ];
}

function moduleGaps(library: Library, folder: string, module: readonly string[]): string[] {
  if (LEFT_OUT.test(module.join("::"))) return [];
  return [
    ...stablePages(folder).flatMap((page) => pageGaps(library, [...module, page.name].join("::"), page)),
    ...stableModules(folder).flatMap((name) => moduleGaps(library, join(folder, name), [...module, name])),
  ];
}

export function listGaps(toolchain?: string): void {
  const gaps = new Set(moduleGaps(new Library(), join(referenceFolder(toolchain), "std"), []));
  for (const gap of gaps) console.log(gap);
  console.error(`${gaps.size} gaps`);
  if (gaps.size > 0) Deno.exitCode = 1;
}
