// Which `cfg` options can change a constant's value. The code that it reaches is known exactly, but the code that
// another build would put in its place was never resolved. So the search goes on by name: it follows the words of the
// reached code to the declarations of those names, compiled or not, in the files that the names lead through. It errs
// towards finding too much, which costs a slow build or a clear error where too little would cost a wrong value.
import { basename, dirname } from "@std/path";
import { outermostCallSite, type SourceFile, type Span } from "../../diagnostics/mod.ts";
import type { Crate, Def } from "../../rust/mod.ts";
import type { Trees } from "../../rust/syntax/mod.ts";
import { type Declaration, declarationsIn, isWord, optionsWithin, targetOptionsWithin } from "./declarations.ts";
import { hasMark } from "./record.ts";
import { tokenLists, tokensOf } from "./sites.ts";

export interface Conditions {
  /** Each `name` or `name="value"`, by the crate that tests it; under null, those in the macros of other crates. */
  readonly options: ReadonlyMap<Crate | null, ReadonlySet<string>>;
  /** Every word of the code that matters. */
  readonly words: ReadonlySet<string>;
  /** What `env!` and `option_env!` read there. */
  readonly variables: ReadonlySet<string>;
}

/** `given` names the item that will hold the value, and the modules around it. A build without them has no use for it. */
export function conditionsOf(reached: ReadonlySet<Def>, given: ReadonlySet<string>): Conditions {
  return new Search(reached, given).run();
}

interface Source {
  readonly file: SourceFile;
  /** Null if nothing but macros is taken from its crate. */
  readonly crate: Crate | null;
  readonly declarations: readonly Declaration[];
  /** Where the reached definitions start in it. */
  readonly reached: number[];
}

function moduleName({ path }: SourceFile): string {
  return basename(path) === "mod.rs" ? basename(dirname(path)) : basename(path, ".rs");
}

function holdsAny({ trees }: Declaration, offsets: readonly number[]): boolean {
  return offsets.some((offset) => trees[0]!.lo <= offset && offset < trees.at(-1)!.hi);
}

class Search implements Conditions {
  readonly options = new Map<Crate | null, Set<string>>();
  readonly words = new Set<string>();
  readonly variables = new Set<string>();
  /** The words that are called. A variable or a module often has the name of a function. */
  readonly #called = new Set<string>();
  /** Those of them that a type may call, as in an array's length. What types call is not among the reached. */
  readonly #calledByTypes = new Set<string>();
  readonly #sources = new Map<string, Source>();
  readonly #crates: Crate[];
  readonly #taken = new Set<Declaration>();

  constructor(private readonly reached: ReadonlySet<Def>, private readonly given: ReadonlySet<string>) {
    this.#crates = [...new Set(Array.from(reached, ({ crate }) => crate))];
  }

  run(): Conditions {
    if (this.reached.size === 0) return this;
    const { sources } = this.#crates[0]!.session;
    for (const def of this.reached) this.#start(def);
    const others = sources.files.filter(({ isLibrary, text }) => !isLibrary && !hasMark(text));
    for (let before = -1; before < this.#taken.size;) {
      before = this.#taken.size;
      for (const file of others) {
        const source = this.#sources.get(file.path);
        const crate = source?.crate ?? this.#crateOf(file);
        const isOnTheWay = crate && (source?.reached.length || file.path === crate.input.rootPath ||
          this.words.has(moduleName(file)));
        if (isOnTheWay) this.#search(this.#source(file, crate), this.#source(file, crate).declarations);
        else if (file.text.includes("cfg")) this.#searchMacros(file, crate);
      }
    }
    return this;
  }

  #start(def: Def): void {
    const { crate } = def;
    const { sources } = crate.session;
    const mark = (span: Span): void => {
      const file = sources.fileAt(span.lo);
      if (file && !file.isLibrary) this.#source(file, crate).reached.push(span.lo - file.start);
    };
    for (let outer: Def | null = def; outer?.parent; outer = outer.parent) {
      if (outer.kind === "module") this.words.add(outer.name);
      mark(outermostCallSite(outer.span));
    }
    for (let { span } = def;; span = span.ctx.expansion.callSite) {
      this.#take(crate, tokensOf(sources.textOf(span)), def.kind === "adt");
      if (!span.ctx.expansion) break;
    }
  }

  /** The reached crate whose root is nearest above the file. */
  #crateOf({ path }: SourceFile): Crate | null {
    const folderOf = ({ input }: Crate): string => input.rootPath.slice(0, -basename(input.rootPath).length);
    const isRooted = (text: string): boolean => /^([A-Za-z]:)?[/\\]/.test(text);
    return this.#crates.filter((crate) =>
      path.startsWith(folderOf(crate)) && isRooted(path) === isRooted(folderOf(crate))
    )
      .sort((a, b) => folderOf(b).length - folderOf(a).length)[0] ?? null;
  }

  #source(file: SourceFile, crate: Crate | null): Source {
    return this.#sources.getOrInsertComputed(
      file.path,
      () => ({ file, crate, declarations: declarationsIn(tokensOf(file.text)), reached: [] }),
    );
  }

  #test(crate: Crate | null, options: readonly string[]): void {
    for (const option of options) this.options.getOrInsertComputed(crate, () => new Set()).add(option);
  }

  #take(crate: Crate | null, trees: Trees, isOfType: boolean): void {
    this.#test(crate, optionsWithin(trees));
    for (const name of callsIn(trees)) this.#called.add(name);
    for (const part of isOfType ? [trees] : constArguments(trees)) {
      for (const name of callsIn(part)) this.#calledByTypes.add(name);
    }
    for (const list of tokenLists(trees)) {
      list.forEach((tree, index) => {
        if (isWord(tree)) this.words.add(tree.text);
        const args = /^(option_)?env$/.test(tree.text) && list[index + 1]?.text === "!" ? list[index + 2] : undefined;
        if (args?.kind === "group" && args.trees[0]?.kind === "str") {
          this.variables.add(args.trees[0].text.slice(1, -1));
        }
      });
    }
  }

  /** A macro can be defined in any file, also of a crate that nothing else is taken from. */
  #searchMacros(file: SourceFile, crate: Crate | null): void {
    const defined = file.text.matchAll(/macro_rules!\s*(\w+)/g);
    if (!defined.some(([, name]) => this.words.has(name!))) return;
    const source = this.#source(file, crate);
    this.#search(source, source.declarations.filter(({ keyword }) => keyword === "macro_rules"));
  }

  /** With `owner`, `scope` is the members of an impl or trait. */
  #search(source: Source, scope: readonly Declaration[], owner?: Declaration): void {
    for (const declaration of scope) {
      if (!this.#matters(declaration, source)) continue;
      const { keyword, trees, options, macros, members } = declaration;
      const isContainer = /^(mod|impl|trait)$/.test(keyword);
      if (isContainer) this.#search(source, members, keyword === "mod" ? undefined : declaration);
      if (this.#taken.has(declaration) || (keyword === "impl" && !this.#isUsedImpl(declaration, source))) continue;
      const isReached = holdsAny(declaration, source.reached);
      if (keyword === "fn" && !isReached && !this.#calledByTypes.has(declaration.names[0]!)) {
        // It does not run, but in another build it might hide the function that does.
        if (!owner && hasRival(declaration, scope)) this.#test(source.crate, options);
        continue;
      }
      this.#taken.add(declaration);
      for (const name of macros) this.words.add(name);
      const isGiven = /^(mod|const|static)$/.test(keyword) && this.given.has(declaration.names[0]!);
      if (!isGiven && (owner || hasRival(declaration, scope))) this.#test(source.crate, options);
      // An item's own attributes are not part of its code.
      const code = trees.slice(trees.findIndex(({ text }) => text === keyword), isContainer ? -1 : undefined);
      this.#test(source.crate, optionsWithin(trees.filter(isConditionalAttribute)));
      if (keyword === "macro_rules") this.#test(source.crate, targetOptionsWithin(code));
      if (keyword === "use") this.#follow(code);
      else this.#take(source.crate, code, !isReached && keyword !== "macro_rules");
    }
  }

  #matters(declaration: Declaration, source: Source): boolean {
    const { keyword, names, trees } = declaration;
    if (holdsAny(declaration, source.reached)) return true;
    if (keyword === "impl") return names.every((name) => this.words.has(name));
    if (keyword === "fn") return this.#called.has(names[0]!) && trees.some(({ text }) => text === "const");
    if (names.some((name) => name !== "_" && this.words.has(name))) return true;
    if (!names.includes("*")) return false;
    const path = [...tokenLists(trees.slice(trees.findIndex(({ text }) => text === "use") + 1))].flat().filter(isWord);
    return path.some(({ text }) => !/^(crate|self|super|core|std)$/.test(text) && this.words.has(text));
  }

  #isUsedImpl(declaration: Declaration, source: Source): boolean {
    return holdsAny(declaration, source.reached) || declaration.members.some((member) => this.#taken.has(member));
  }

  /** Takes the names on the way to what an import binds. Its other leaves are no concern, unless it renames one. */
  #follow(trees: Trees): void {
    for (const list of tokenLists(trees)) {
      list.forEach((tree, index) => {
        const next = list[index + 1]?.text;
        if (isWord(tree) && (next === "::" || next === "as")) this.words.add(tree.text);
        for (const calls of next === "as" ? [this.#called, this.#calledByTypes] : []) {
          if (calls.has(list[index + 2]?.text ?? "")) calls.add(tree.text);
        }
      });
    }
  }
}

function callsIn(trees: Trees): string[] {
  return [...tokenLists(trees)].flatMap((list) =>
    list.filter((tree, index) => isWord(tree) && (list[index + 1]?.text === "(" || list[index + 2]?.text === "<"))
      .map(({ text }) => text)
  );
}

/** The lengths of arrays, and the blocks among generic arguments. */
function constArguments(trees: Trees): Trees[] {
  return [...tokenLists(trees)].flatMap((list) =>
    list.flatMap((tree, index) => {
      if (tree.kind !== "group") return [];
      const semicolon = tree.text === "[" ? tree.trees.findIndex(({ text }) => text === ";") : -1;
      if (semicolon >= 0) return [tree.trees.slice(semicolon)];
      return tree.text === "{" && /^[<,]$/.test(list[index - 1]?.text ?? "") ? [tree.trees] : [];
    })
  );
}

function isConditionalAttribute(tree: Trees[number]): boolean {
  return tree.kind === "group" && tree.text === "[" && tree.trees[0]?.text === "cfg_attr";
}

/** Whether the name could mean something else without this declaration. If not, a build that lacks it just fails. */
function hasRival(declaration: Declaration, scope: readonly Declaration[]): boolean {
  const { keyword, names } = declaration;
  if (keyword === "impl" || names.includes("*")) return true;
  return scope.some((other) =>
    other !== declaration && other.keyword !== "impl" &&
    other.names.some((name) => (name === "*" && keyword !== "mod") || names.includes(name))
  );
}
