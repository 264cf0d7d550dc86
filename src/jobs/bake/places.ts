// Where in the user's source an item stands, and which item includes a file.
import { basename } from "@std/path";
import { attempt, outermostCallSite, type SourceFile } from "../../diagnostics/mod.ts";
import { typedBody } from "../../rust/infer/mod.ts";
import type { ConstDef, Def, StaticDef } from "../../rust/mod.ts";
import { defPath, genericsOf, monomorphize, NO_ARGS, resolveConst } from "../../rust/types/mod.ts";
import type { JobSession } from "../job_session.ts";
import type { Subject } from "../subjects.ts";
import { isFetched } from "../tracked_files.ts";
import { filesOf, textOf } from "./project_view.ts";
import { includedAt, type Range, type Site, sitesIn, tokenLists, tokensOf } from "./sites.ts";

type ValueDef = ConstDef | StaticDef;

/** The initialiser of an item in a file that may be edited. */
export interface Place {
  /** Absolute. */
  readonly path: string;
  /** The file's text on disk. */
  readonly saved: string;
  readonly initialiser: Range;
  /** Null unless it is applied. */
  readonly site: Site | null;
}

export interface Obstacle {
  readonly kind: "macro" | "generic" | "foreign";
  readonly reason: string;
}

const isValue = (def: Def): def is ValueDef => def.kind === "const" || def.kind === "static";

/** The definition behind a subject. An associated constant is found by way of an expression that names it. */
export function itemOf({ def }: Subject): ValueDef {
  const named = def.name === "<expression>" ? typedBody(def).value : null;
  if (named?.kind !== "namedConst") return def;
  return resolveConst(named.def, named.args.map((arg) => monomorphize(arg, NO_ARGS)))?.def ?? def;
}

function isForeign(session: JobSession, def: Def, path: string): boolean {
  const folder = def.crate.input.env("CARGO_MANIFEST_DIR");
  const isVendored = folder !== undefined && attempt(() => filesOf(session).saved(`${folder}/.cargo-checksum.json`));
  return Boolean(isVendored) || isFetched(path);
}

export function placeOf(session: JobSession, def: ValueDef): Place | Obstacle {
  const { parent, span, item: { value }, crate } = def;
  if (parent?.kind === "trait" || (parent?.kind === "impl" && genericsOf(parent).count > 0)) {
    return { kind: "generic", reason: "it has a value for each of its generic arguments" };
  }
  const files = filesOf(session);
  const file = session.sources.fileAt(outermostCallSite(span).lo);
  const path = file && files.locate(file.path);
  if (!path || file.isLibrary || isForeign(session, def, path)) {
    return { kind: "foreign", reason: `it belongs to \`${crate.name}\`, whose source is not yours to edit` };
  }
  const generated = crate.input.env("OUT_DIR");
  if (generated && path.startsWith(generated)) return { kind: "macro", reason: "a build script wrote it" };
  let { expansion } = span.ctx.expansion ? span.ctx : value?.find(({ ctx }) => ctx.expansion)?.ctx ?? span.ctx;
  while (expansion?.callSite.ctx.expansion) expansion = expansion.callSite.ctx.expansion;
  if (expansion) return { kind: "macro", reason: `\`${expansion.name}\` wrote it, so there is no initialiser to edit` };
  if (!value?.length) return { kind: "macro", reason: "it has no initialiser" };
  const saved = textOf(files.saved(path))!;
  const initialiser = { lo: file.savedOffset(value[0]!.lo), hi: file.savedOffset(value.at(-1)!.hi) };
  const site = sitesIn(saved).find(({ generator }) => generator.lo === initialiser.lo) ?? null;
  return { path, saved, initialiser, site };
}

/** The innermost item of each selected crate around an offset into the saved text of the file at `path`. */
export function itemsAt(session: JobSession, path: string, offset: number): Def[] {
  const { resolver, sources } = session;
  const files = filesOf(session);
  const located = new Map<SourceFile, boolean>();
  const encloses = (def: Def): boolean => {
    const { lo, hi } = outermostCallSite(def.span);
    const file = sources.fileAt(lo);
    if (!file || !located.getOrInsertComputed(file, () => files.locate(file.path) === path)) return false;
    return file.savedOffset(lo) <= offset && offset < file.savedOffset(hi);
  };
  return session.project.crates.flatMap((input) => {
    const around = (inBodies: boolean): Def[] => {
      const all: Def[] = resolver.items(resolver.crateOf(input), inBodies).filter(encloses);
      const isAround = (outer: Def, def: Def | null): boolean =>
        def !== null && (def.parent === outer || isAround(outer, def.parent));
      return all.filter((outer) => !all.some((def) => isAround(outer, def)));
    };
    const outer = around(false);
    const mayHoldItems = (def: Def): boolean => /\{[^]*\b(const|static)\b/.test(sources.textOf(def.span));
    return outer.some(mayHoldItems) ? around(true) : outer;
  });
}

/** The constants and statics around an offset, as an editor or a site gives it. A file may serve several modules. */
export function subjectsAt(session: JobSession, path: string, offset: number): Subject[] {
  return itemsAt(session, path, offset).filter(isValue).map((def) => ({
    path: defPath(def),
    def,
    crate: def.crate.input,
  }));
}

/** The first item of the selected crates that includes the file at `path`. */
export function includerOf(session: JobSession, path: string): Def | null {
  const { resolver, sources } = session;
  const files = filesOf(session);
  for (const input of session.project.crates) resolver.items(resolver.crateOf(input), false);
  for (const file of sources.files.filter(({ isLibrary, text }) => !isLibrary && text.includes(basename(path)))) {
    for (const trees of tokenLists(tokensOf(file.savedText))) {
      const call = trees.find(({ text }, index) =>
        text === "include" && files.beside(file, includedAt(trees, index) ?? "") === path
      );
      const includer = call && itemsAt(session, files.locate(file.path), call.lo)[0];
      if (includer) return includer;
    }
  }
  return null;
}
