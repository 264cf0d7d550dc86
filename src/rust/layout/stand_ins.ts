// Some library types, and `async` blocks, are modelled well enough to check code but not with rustc's layout.
import { type AdtDef, findAttribute, libraryName } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { Ty } from "../types/mod.ts";
import type { Layout } from "./layout.ts";

const known = sessionCache<Layout, string | null>();

/** The modules whose types std builds differently for each system. The library has those of 64-bit Linux. */
const SYSTEM_MODULES =
  /^(backtrace|env|ffi::os_str\w*|fs|hash::builders|io|net::connections|os|path|process|sync::(locks|mpsc|once|waiting)|thread|time::clocks)\b/;
/** Of the types in those modules. */
const SAME_EVERYWHERE = /^(BuildHasherDefault|Cursor|ErrorKind|LocalKey|RandomState|SeekFrom|ThreadId)$/;
const SAME_ON_UNIX = /^(BorrowedFd|File|OsStr|OsString|OwnedFd|Path|PathBuf|SystemTime)$/;
const SAME_ON_LINUX = /^(Barrier|Condvar|Instant|LazyData|LazyLock|Mutex|Once|OnceLock|RwLock)$/;

function differsOnTarget(def: AdtDef): boolean {
  const { cfg, pointerSize } = def.crate.session.target;
  const isLinux = cfg.includes('target_os="linux"');
  if (isLinux && (pointerSize === 8 || SAME_ON_LINUX.test(def.name))) return false;
  if (SAME_EVERYWHERE.test(def.name) || (cfg.includes("unix") && SAME_ON_UNIX.test(def.name))) return false;
  let path = "";
  for (let module = def.parent; module?.parent; module = module.parent) path = `${module.name}::${path}`;
  return SYSTEM_MODULES.test(path);
}

function nameOfStandIn(ty: Ty): string | null {
  if (ty.kind !== "adt" || !ty.def.crate.isLibrary) return null;
  if (libraryName(ty.def) === "AsyncBlock") return "a future";
  if (findAttribute(ty.def.attrs, "stand_in")) return `\`${ty.def.name}\``;
  return differsOnTarget(ty.def) ? `\`${ty.def.name}\` on ${ty.types.session.target.triple}` : null;
}

/** Names a stand-in that the value holds in place, and for which its size must not be shown; null if there is none. */
export function standInWithin(layout: Layout): string | null {
  let name = known(layout.ty.types.session).get(layout);
  if (name !== undefined) return name;
  name = nameOfStandIn(layout.ty) ?? (layout.element && standInWithin(layout.element));
  for (const { fields } of layout.variants) for (const field of fields) name ??= standInWithin(field.layout);
  known(layout.ty.types.session).set(layout, name);
  return name;
}
