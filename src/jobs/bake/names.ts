// Paths by which one module can name definitions: through re-exports, and past private modules.
import { type Def, findAttribute, type VariantDef } from "../../rust/mod.ts";
import {
  ensureLoaded,
  externCrate,
  globSource,
  isWithin,
  lookupIn,
  lookupInModules,
  lookupInPreludes,
  Module,
  type Namespace,
  reachOf,
  TYPES,
  VALUES,
} from "../../rust/resolve/mod.ts";
import type { Visibility } from "../../rust/syntax/mod.ts";
import { defPath } from "../../rust/types/mod.ts";
import { Refusal } from "./refusal.ts";

const ONLY_IN_STD = /^(Mutex|RwLock|Condvar|Barrier|Once|OnceLock|LazyLock|Hash(Map|Set)|OsString|PathBuf|SystemTime)$/;
const IN_ALLOC = /^(Vec|String|Box|Cow|Rc|Arc|Weak|VecDeque|LinkedList|BinaryHeap|BTree(Map|Set))$/;
/** The keywords of every edition that a raw identifier may spell. */
const KEYWORD = new RegExp(
  "^(abstract|as|async|await|become|box|break|const|continue|do|dyn|else|enum|extern|false|final|fn|for|gen|if|impl|" +
    "in|let|loop|macro|match|mod|move|mut|override|priv|pub|ref|return|static|struct|trait|true|try|type|typeof|" +
    "unsafe|unsized|use|virtual|where|while|yield)$",
);

export function identifier(name: string): string {
  return KEYWORD.test(name) ? `r#${name}` : name;
}

function enclosingModule(def: Def): Module {
  return def instanceof Module ? def : enclosingModule(def.parent!);
}

/** Every name that `module` may have in a namespace, those from glob imports included. */
function namesIn(module: Module, namespace: Namespace): Set<string> {
  const names = new Set<string>();
  const sources = new Set([module]);
  for (const source of sources) {
    if (source.load) ensureLoaded(source);
    for (const name of [...source.names[namespace].keys(), ...source.imports.keys()]) names.add(name);
    for (const glob of source.globs.map(globSource)) if (glob instanceof Module) sources.add(glob);
  }
  names.delete("_");
  return names;
}

export interface NameRules {
  readonly allowsUnsafe: boolean;
  /** Uses a name that is in scope as it stands, which is right only where the place is certain. */
  readonly usesScope: boolean;
}

export class Names {
  readonly #home: Module;
  readonly #paths = new Map<Def, string | null>();

  /** Paths are valid where `place` is defined. */
  constructor(readonly place: Def, readonly rules: NameRules) {
    this.#home = enclosingModule(place);
  }

  /** Null if no path leads to it. */
  find(def: Def): string | null {
    if (!this.#paths.has(def)) this.#paths.set(def, this.#search(def));
    return this.#paths.get(def)!;
  }

  pathOf(def: Def): string {
    const path = this.find(def);
    if (path === null) {
      throw new Refusal(`\`${defPath(def)}\` cannot be named here: it is private, or in another scope`);
    }
    return path;
  }

  /** The name of a struct or variant as a constructor. */
  constructorOf(variant: VariantDef): string {
    if (variant.parent.item.kind !== "enum") return this.pathOf(variant.parent);
    const isInPrelude = variant.crate.isLibrary && this.#inScope(variant.name, VALUES) === variant;
    return isInPrelude ? variant.name : `${this.pathOf(variant.parent)}::${identifier(variant.name)}`;
  }

  /** Why a literal of this struct or variant cannot be written here; null if it can. */
  hiddenPart(variant: VariantDef): string | null {
    const adt = variant.parent;
    const marked = adt.item.kind === "enum" ? variant : adt;
    if (adt.crate !== this.place.crate && findAttribute(marked.attrs, "non_exhaustive")) {
      return `\`${defPath(marked)}\` is non-exhaustive`;
    }
    const index = adt.item.kind === "enum"
      ? -1
      : variant.item.fields.findIndex((field) => !this.canAccess(field.visibility, adt));
    return index < 0
      ? null
      : `the field \`${variant.item.fields[index]!.name?.name ?? index}\` of \`${defPath(adt)}\` is private`;
  }

  canAccess(visibility: Visibility, owner: Def): boolean {
    return isWithin(this.#home, reachOf(visibility, enclosingModule(owner)));
  }

  /** `what` says what needs it. */
  unsafeBlock(code: string, what: string): string {
    if (this.rules.allowsUnsafe) return `unsafe { ${code} }`;
    throw new Refusal(`${what} needs \`unsafe\`, which the lint \`unsafe_code\` rules out here`);
  }

  /** A path in `core`, such as `ptr::null`. */
  inCore(path: string): string {
    return `${this.#externPath("core")}::${path}`;
  }

  #externPath(name: string): string {
    return this.#home.crate.edition === 2015 ? name : `::${identifier(name)}`;
  }

  #inScope(name: string, namespace: Namespace): object | undefined {
    const binding = lookupInModules(this.#home.rib, name, namespace) ?? lookupInPreludes(this.#home, name, namespace);
    return binding?.target;
  }

  #search(def: Def): string | null {
    const namespace = def.kind === "fn" || def.kind === "static" ? VALUES : TYPES;
    const isInScope = (): boolean => this.#inScope(def.name, namespace) === def;
    if (this.rules.usesScope && isInScope()) return identifier(def.name);
    for (const [root, path] of this.#roots(def)) {
      const found = this.#searchCrate(def, namespace, root, path);
      if (found !== null) return found;
    }
    return isInScope() ? identifier(def.name) : null;
  }

  /** The crate that defines `def` comes first, so that others are read only when they must be. */
  *#roots(def: Def): Generator<[Module, string]> {
    const { crate } = this.#home;
    if (def.crate.isLibrary) {
      const allocating = crate.isNoStd ? "alloc" : "std";
      const name = ONLY_IN_STD.test(def.name) ? "std" : IN_ALLOC.test(def.name) ? allocating : "core";
      return yield [def.crate.root as Module, this.#externPath(name)];
    }
    const externs = [...crate.input.externs];
    const isDefiner = ([, input]: typeof externs[number]): boolean => input === def.crate.input;
    const rootOf = ([name]: typeof externs[number]): [Module, string] => [
      externCrate(crate, name)!.target as Module,
      this.#externPath(name),
    ];
    yield* externs.filter(isDefiner).map(rootOf);
    yield [crate.root, "crate"];
    if (def.crate !== crate) { for (const entry of externs) if (!isDefiner(entry)) yield rootOf(entry); }
  }

  /** Breadth first, so the path is a shortest one. */
  #searchCrate(def: Def, namespace: Namespace, root: Module, rootPath: string): string | null {
    const queue = new Map([[root, rootPath]]);
    for (const [module, path] of queue) {
      const visible = (name: string, namespace: Namespace): object | null => {
        const binding = lookupIn(module, name, namespace);
        return binding && !binding.isAmbiguous && isWithin(this.#home, binding.reach) ? binding.target : null;
      };
      const candidates = def.crate.isLibrary ? [def.name] : [def.name, ...namesIn(module, namespace)];
      const name = candidates.find((name) => visible(name, namespace) === def);
      if (name !== undefined) return `${path}::${identifier(name)}`;
      for (const name of def.crate.isLibrary ? publicHome(def) : namesIn(module, TYPES)) {
        const child = visible(name, TYPES);
        const isWorthEntering = child instanceof Module && child.crate.isLibrary === def.crate.isLibrary;
        if (isWorthEntering && !queue.has(child)) queue.set(child, `${path}::${identifier(name)}`);
      }
    }
    return null;
  }
}

/** The library's items are public in one of the modules around their definition. */
function publicHome(def: Def): string[] {
  return def.parent ? [...publicHome(def.parent), def.parent.name] : [];
}
