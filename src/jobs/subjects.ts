// Finds what a command was asked about: items by path, expressions, or every constant of a crate.
import { attempt, closest, type Diagnostic, Failure, InputError, outermostCallSite } from "../diagnostics/mod.ts";
import { typedBody } from "../rust/infer/mod.ts";
import type { ConstDef, Crate, CrateInput, Def, FnDef, StaticDef } from "../rust/mod.ts";
import {
  declaredTypeOf,
  defPath,
  displayTy,
  genericsOf,
  implTraitRef,
  monomorphize,
  NO_ARGS,
} from "../rust/types/mod.ts";
import type { JobSession } from "./job_session.ts";

type ValueDef = ConstDef | StaticDef;

export interface Subject<D extends Def = ValueDef> {
  /** The item's path without the crate's name, or the expression's text. */
  readonly path: string;
  readonly def: D;
  /** The crate from which `path` is seen. */
  readonly crate: CrateInput;
  /** If `def` only wraps the path of an associated constant: that constant, and then its arguments. */
  readonly named?: readonly object[];
}

const MOST_CANDIDATES_SHOWN = 8;

function hasValue(def: Def): def is ValueDef {
  return (def.kind === "const" || def.kind === "static") && def.item.value !== null;
}

/** False for what lies outside the one file of a crate that the user named. */
function isAskedAbout({ project: { onlyFile }, sources }: JobSession, { span }: Def): boolean {
  return onlyFile === undefined || sources.fileAt(outermostCallSite(span).lo)?.path === onlyFile;
}

function isGeneric(def: Def): boolean {
  const { parent } = def;
  return parent?.kind === "trait" || (parent?.kind === "impl" && genericsOf(parent).count > 0);
}

/** `defPath`, but a const argument that a macro pieced together is shown by its value: its text has `$t` in it. */
export function itemPath(def: Def): string {
  let path = defPath(def);
  const impl = def.parent;
  if (impl?.kind !== "impl" || !path.includes("$")) return path;
  const types = new Set([declaredTypeOf(impl), ...implTraitRef(impl)?.args ?? []]);
  for (const ty of types) {
    for (const arg of ty.args) types.add(arg);
    if (ty.def?.kind !== "anonConst") continue;
    const value = attempt(() => monomorphize(ty, NO_ARGS));
    path = path.replace(displayTy(ty), () => value instanceof Failure ? "_" : displayTy(value));
  }
  return path;
}

/** The first constant or static that is declared inside a body, where `allConstants` does not look. */
export function constantInBody(session: JobSession): string | undefined {
  const { resolver } = session;
  const all = session.project.crates.flatMap((input) => resolver.items(resolver.crateOf(input), true));
  const found = all.find((def) => hasValue(def) && def.name !== "_" && attempt(() => isGeneric(def)) === false);
  return found && defPath(found);
}

/** The crate's statics and non-generic constants, associated ones included, but for those inside bodies. */
export function allConstants(session: JobSession, input: CrateInput): ValueDef[] {
  const crate = session.resolver.crateOf(input);
  return session.resolver.items(crate, false).filter(hasValue)
    .filter((def) => isAskedAbout(session, def) && attempt(() => isGeneric(def)) !== true);
}

/** `text` as an expression at the root of the first crate in which it has a type. */
export function expressionSubject(session: JobSession, text: string): Subject {
  let first: Subject | undefined;
  const { crates } = session.project;
  for (const crate of crates) {
    const subject = {
      path: text,
      def: session.resolver.defineExpression(session.resolver.crateOf(crate), text),
      crate,
    };
    session.expressionTexts.set(subject.def, text);
    if (crates.length === 1 || !(attempt(() => typedBody(subject.def)) instanceof Failure)) return subject;
    first ??= subject;
  }
  return first!;
}

export class NoSuchItem extends InputError {}

/**
 * The item that `path` names at a crate's root, or else the only one whose path ends like that.
 * Throws `NoSuchItem` if there is none, or a `Failure` if a fault in the source may be hiding it.
 */
export function itemSubject(session: JobSession, path: string): Subject {
  const faults: Diagnostic[] = [];
  const resolved = session.project.crates.flatMap((crate) => {
    const found = attempt(() => resolveAtRoot(session, crate, path));
    if (found instanceof Failure) faults.push(...found.diagnostics);
    return found instanceof Failure ? [] : found ?? [];
  });
  const { onlyFile } = session.project;
  const inFile = onlyFile
    ? subjectsEndingIn(session, path, hasValue).filter(({ def }) => isAskedAbout(session, def))
    : [];
  if (inFile.length) return usable(onlyOne(path, inFile));
  if (resolved.length) return onlyOne(path, resolved);
  const listed = subjectsEndingIn(session, path, hasValue);
  if (listed.length) return usable(onlyOne(path, listed));
  for (const crate of session.project.crates) {
    faults.push(...session.resolver.itemDiagnostics(session.resolver.crateOf(crate), true));
  }
  const hint = hintForMissing(session, path);
  if (faults.length === 0) throw new NoSuchItem(`there is no constant or static named \`${path}\``, hint);
  const [first, ...rest] = faults as [Diagnostic, ...Diagnostic[]];
  const isGuess = hint !== undefined && first.level === "unsupported";
  throw new Failure(
    isGuess ? { ...first, notes: [...first.notes ?? [], { level: "help", message: hint }] } : first,
    ...rest,
  );
}

/** The function whose path ends in `path`, if there is one. */
export function functionSubject(session: JobSession, path: string): Subject<FnDef> | null {
  const found = subjectsEndingIn(session, path, (def): def is FnDef => def.kind === "fn" && def.item.body !== null);
  return found.length ? onlyOne(path, found) : null;
}

function withoutCrate(path: string, crate: Crate): string {
  const prefix = ["crate::", `${crate.name}::`].find((prefix) => path.startsWith(prefix));
  return path.slice(prefix?.length);
}

/** Goes by name resolution, so it follows re-exports, reaches dependencies, and loads no more than it must. */
function resolveAtRoot(session: JobSession, input: CrateInput, typed: string): Subject | null {
  const crate = session.resolver.crateOf(input);
  for (const path of new Set([typed.replace(/^crate::/, ""), withoutCrate(typed, crate)])) {
    const wrapper = session.resolver.defineExpression(crate, path);
    const expression = session.resolver.body(wrapper);
    if (expression?.kind !== "path") continue;
    const target = expression.path.resolution?.target;
    if (target?.kind === "const" || target?.kind === "static") return { path, def: target, crate: input };
    if (target?.kind === "broken") {
      if (target.diagnostic.level === "unsupported" || target.diagnostic.code === "E0659") {
        throw new Failure(target.diagnostic);
      }
    } else if (target?.kind !== "fn" && isAssociatedConstant(wrapper)) {
      const { value } = typedBody(wrapper);
      return {
        path,
        def: wrapper,
        crate: input,
        named: value.kind === "namedConst" ? [value.def, ...value.args] : undefined,
      };
    }
  }
  return null;
}

function isAssociatedConstant(wrapper: ConstDef): boolean {
  const body = attempt(() => typedBody(wrapper));
  if (!(body instanceof Failure)) return body.returnTy.kind !== "fnItem";
  if (body.diagnostics.some(({ level }) => level === "unsupported")) throw body;
  return false;
}

/** `<Type<A> as Trait>::NAME` and `Type::<A>::NAME` are also known as `Type::NAME`. */
function plainPath(path: string): string {
  let plain = path.replace(/<(.*) as .*>::/, "$1::");
  for (let before = ""; plain !== before;) [before, plain] = [plain, plain.replace(/(::)?<[^<>]*>/g, "")];
  return plain;
}

function subjectsEndingIn<D extends Def>(
  session: JobSession,
  typed: string,
  fits: (def: Def) => def is D,
): Subject<D>[] {
  const name = typed.split("::").at(-1)!.replace(/^r#/, "");
  for (const inBodies of [false, true]) {
    const found = session.project.crates.flatMap((input) => {
      const crate = session.resolver.crateOf(input);
      const wanted = withoutCrate(typed, crate);
      const items: readonly Def[] = session.resolver.items(crate, inBodies);
      return items.filter((def) => def.name === name).filter(fits)
        .map((def) => ({ path: itemPath(def), def, crate: input }))
        .filter(({ path }) => [path, plainPath(path)].some((form) => `::${form}`.endsWith(`::${wanted}`)));
    });
    const exact = found.filter(({ path }) => path === typed);
    if (found.length) return exact.length ? exact : found;
  }
  return [];
}

function isSameItem(a: Subject<Def>, b: Subject<Def>): boolean {
  const [left, right] = [a.named ?? [a.def], b.named ?? [b.def]];
  return left.length === right.length && left.every((part, index) => part === right[index]);
}

function onlyOne<D extends Def>(typed: string, subjects: readonly Subject<D>[]): Subject<D> {
  const distinct = subjects.filter((subject) => subjects.find((other) => isSameItem(subject, other)) === subject);
  const first = distinct[0]!;
  // The library and the binary of one package share a name, and there the library is meant.
  const isShadow = (other: Subject<D>): boolean => other.crate !== first.crate && other.crate.name === first.crate.name;
  const rivals = distinct.filter((subject) => !isShadow(subject));
  if (rivals.length === 1) return first;
  const spansCrates = rivals.some(({ crate }) => crate !== first.crate);
  const paths = [...new Set(rivals.map(({ path, crate }) => `\`${spansCrates ? `${crate.name}::` : ""}${path}\``))];
  if (paths.length > MOST_CANDIDATES_SHOWN) paths.splice(MOST_CANDIDATES_SHOWN, Infinity, "…");
  throw new InputError(`\`${typed}\` could mean ${rivals.length} items`, `name one of ${paths.join(", ")}`);
}

function usable(subject: Subject): Subject {
  const { def, path } = subject;
  if (!isGeneric(def)) return subject;
  const example = def.parent!.kind === "trait" ? `<Type as ${def.parent!.name}>` : "Type::<u8>";
  throw new InputError(`\`${path}\` depends on generic parameters`, `give them, as in \`${example}::${def.name}\``);
}

function hintForMissing(session: JobSession, typed: string): string | undefined {
  const name = typed.split("::").at(-1)!;
  const items = session.project.crates.flatMap((crate) =>
    session.resolver.items(session.resolver.crateOf(crate), false)
  );
  if (items.some((def) => def.kind === "fn" && def.name === name)) {
    return `\`${name}\` is a function; call it with \`-e '${typed}(…)'\``;
  }
  const constants = items.filter(hasValue);
  const near = closest(name, constants.map((def) => def.name));
  const def = constants.find((def) => def.name === near);
  if (!def) return /[^\w:]/.test(typed) ? "to evaluate an expression, use `-e`" : undefined;
  return `did you mean \`${defPath(def)}\`?`;
}
