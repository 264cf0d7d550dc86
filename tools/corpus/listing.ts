// Lists a crate's public constants from rustdoc's JSON, so that the list owes nothing to kiln.

/** Enough to try several instances of a generic type, without typenum's thousands. */
const MOST_ALIASES_OF_A_TYPE = 16;

interface Generics {
  readonly params: readonly { readonly kind: { readonly lifetime?: object } }[];
}

interface TypeRef {
  readonly resolved_path?: { readonly id: number };
  readonly primitive?: string;
}

interface TypeItem {
  readonly generics: Generics;
  readonly impls: readonly number[];
}

interface Item {
  readonly id: number;
  readonly name: string | null;
  readonly inner: {
    readonly module?: { readonly items: readonly number[] };
    readonly use?: { readonly name: string; readonly id: number | null; readonly is_glob: boolean };
    readonly constant?: object;
    readonly static?: { readonly is_unsafe: boolean; readonly is_mutable: boolean };
    readonly assoc_const?: object;
    readonly struct?: TypeItem;
    readonly enum?: TypeItem;
    readonly union?: TypeItem;
    readonly type_alias?: { readonly generics: Generics; readonly type: TypeRef };
    readonly trait?: {
      readonly generics: Generics;
      readonly items: readonly number[];
      readonly implementations: readonly number[];
    };
    readonly impl?: { readonly trait: object | null; readonly for: TypeRef; readonly items: readonly number[] };
  };
}

export interface Rustdoc {
  readonly root: number;
  readonly index: Readonly<Record<number, Item | undefined>>;
}

function isConcrete({ params }: Generics): boolean {
  return params.every(({ kind }) => kind.lifetime);
}

function typeItem({ inner }: Item): TypeItem | undefined {
  return inner.struct ?? inner.enum ?? inner.union;
}

/** A public path for each item that has one. Re-exports come last, since an opened copy has more than the original. */
function publicPaths({ root, index }: Rustdoc): Map<Item, string> {
  const paths = new Map([[index[root]!, index[root]!.name!]]);
  let followsImports = false;
  const addMembers = (module: Item, prefix: string, globbed: Set<Item>): void => {
    if (globbed.has(module)) return;
    globbed.add(module);
    for (const id of module.inner.module?.items ?? []) {
      const use = index[id]?.inner.use;
      if (use && !followsImports) continue;
      const item = index[use ? use.id ?? -1 : id];
      const name = use?.name ?? item?.name;
      if (item && use?.is_glob) addMembers(item, prefix, globbed);
      else if (item && name && name !== "_" && !paths.has(item)) paths.set(item, `${prefix}::${name}`);
    }
  };
  // A map's iterator also visits the entries that are added on the way.
  for (followsImports of [false, true]) for (const [item, path] of paths) addMembers(item, path, new Set());
  return paths;
}

/** For each struct, enum and union, the paths that name it without parameters: its own, or those of its aliases. */
function concreteTypes(paths: ReadonlyMap<Item, string>): Map<number, string[]> {
  const types = new Map<number, string[]>();
  for (const [item, path] of paths) {
    const type = typeItem(item);
    if (type && isConcrete(type.generics)) types.set(item.id, [path]);
  }
  const named = new Set(types.keys());
  for (const [{ inner: { type_alias: alias } }, path] of paths) {
    const id = alias?.type.resolved_path?.id;
    if (id === undefined || named.has(id) || !isConcrete(alias!.generics)) continue;
    types.set(id, [...types.get(id) ?? [], path].slice(0, MOST_ALIASES_OF_A_TYPE));
  }
  return types;
}

/** An expression for each constant and static. Some may not compile, as an impl need not cover every alias. */
export function publicConstants(doc: Rustdoc): string[] {
  const paths = publicPaths(doc);
  const types = concreteTypes(paths);
  const items = (ids: readonly number[]): Item[] => ids.flatMap((id) => doc.index[id] ?? []);
  const impls = (ids: readonly number[]) => items(ids).map(({ inner }) => inner.impl!);
  const constantsOf = (owners: readonly string[], members: readonly number[]): string[] =>
    items(members).filter(({ inner }) => inner.assoc_const)
      .flatMap(({ name }) => owners.map((owner) => `${owner}::${name}`));

  const free = [...paths].flatMap(([{ inner }, path]) => {
    if (inner.static) return inner.static.is_unsafe || inner.static.is_mutable ? [] : `&${path}`;
    return inner.constant ? path : [];
  });
  const inherent = [...types].flatMap(([id, owners]) =>
    impls(items([id]).flatMap((item) => typeItem(item)?.impls ?? []))
      .flatMap((impl) => impl.trait ? [] : constantsOf(owners, impl.items))
  );
  const ofTraits = [...paths].flatMap(([{ inner: { trait } }, path]) => {
    if (!trait || !isConcrete(trait.generics)) return [];
    return impls(trait.implementations).flatMap(({ for: { primitive, resolved_path } }) => {
      const owners = primitive ? [primitive] : types.get(resolved_path?.id ?? -1) ?? [];
      return constantsOf(owners.map((owner) => `<${owner} as ${path}>`), trait.items);
    });
  });
  return [...new Set([...free, ...inherent, ...ofTraits])].sort();
}
