// For tests: parses and expands all of one file, with no resolver. A macro is known by its last definition so far.
import {
  attempt,
  type Diagnostic,
  type Edition,
  error,
  Failure,
  type SourceFile,
  SourceMap,
  type Span,
} from "../../diagnostics/mod.ts";
import type { Attribute, Expr, Group, Item, MacroCall, Pattern, Statement, Type } from "../syntax/mod.ts";
import * as syntax from "../syntax/mod.ts";
import * as expand from "./mod.ts";

type Place = syntax.ItemPlace | "statement" | "expr" | "type" | "pattern";

const BUILTINS = ("concat stringify include include_bytes include_str env option_env cfg cfg_select file line column " +
  "module_path compile_error offset_of format_args panic unreachable assert asm").split(" ");
const TYPE_FIELDS = ["type", "pointee", "selfType", "output", "inputs", "default"];
const PATTERN_FIELDS = ["pattern", "subpattern"];

export class TestExpander implements expand.MacroHost {
  readonly sources = new SourceMap();
  readonly cfg = new Set(["unix", 'feature="on"']);
  readonly files = new Map<string, string>();
  readonly macros = new Map<string, expand.MacroRules>();
  readonly faults: Diagnostic[] = [];
  /** The literals met outside types, in order. */
  readonly literals: unknown[] = [];
  readonly items: Item[] = [];
  #eagerCalls = 0;

  countEagerCall(): number {
    return ++this.#eagerCalls;
  }

  constructor(readonly edition: Edition = 2021) {}

  run(text: string): this {
    this.#guard(() => this.#parse(syntax.lex(this.sources.add("main.rs", text), this.edition), "module", 1));
    return this;
  }

  expand(call: MacroCall, depth: number): Group {
    const name = call.path.segments.at(-1)!.name;
    const macro = this.macros.get(name);
    const site = { macro: macro ?? this, depth, recursionLimit: 128 };
    return macro ? macro.expand(call, site) : expand.expandBuiltin(name, call, site, this);
  }

  readBytes(path: string, _from: SourceFile, span: Span): Uint8Array {
    if (!this.files.has(path)) throw new Failure(error(null, span, `no file ${path}`));
    return new TextEncoder().encode(this.files.get(path));
  }

  readSource(path: string, from: SourceFile, span: Span): SourceFile {
    return this.sources.add(path, new TextDecoder().decode(this.readBytes(path, from, span)));
  }

  env(name: string): string | undefined {
    return name === "SET" ? "value" : undefined;
  }

  modulePath(): string {
    return "main";
  }

  macroPath(path: string): string {
    return `mapped/${path}`;
  }

  #guard(action: () => void): void {
    const result = attempt(action);
    if (result instanceof Failure) this.faults.push(result.diagnostics[0]!);
  }

  #parse(group: Group, place: Place, depth: number): void {
    const trees = group.trees;
    if (place === "expr") this.#visit(syntax.parseExpression(trees, group, true), place, depth);
    else if (place === "type") this.#visit(syntax.parseType(trees, group), place, depth);
    else if (place === "pattern") this.#visit(syntax.parsePattern(trees, group), place, depth);
    else if (place === "statement") this.#visit(syntax.parseStatements(trees, group), place, depth);
    else for (const item of syntax.parseItems(trees, group, place).items) this.#visitItem(item, place, depth);
  }

  #visitItem(item: Item, place: syntax.ItemPlace, depth: number): void {
    this.#guard(() => {
      const attrs = expand.configure(item.attrs, this.cfg);
      if (!attrs) return;
      this.items.push(item);
      this.#visit(item, place, depth);
      if (item.kind === "macroRules") {
        const macro = new expand.MacroRules(item.name, item.body);
        this.macros.set(item.name.name, macro);
        macro.check();
      } else if ("body" in item && item.body) {
        const places = { fn: "statement", mod: "module", externBlock: "extern", trait: "trait", impl: "impl" } as const;
        this.#parse(item.body, places[item.kind], depth);
      } else if ("value" in item && item.value) {
        this.#visit(syntax.parseExpression(item.value, item.span), "expr", depth);
      }
      this.#derive(item, attrs, depth);
    });
  }

  #derive(item: Item, attrs: readonly Attribute[], depth: number): void {
    if (!("variants" in item)) return;
    const paths = attrs.filter(({ name }) => name === "derive").flatMap(expand.derivePaths);
    const names = paths.map((path) => path.segments.at(-1)!.name);
    const site = { macro: this, depth, recursionLimit: 128 };
    for (const name of names.filter(expand.isBuiltinDerive)) {
      this.#visitItem(expand.expandDerive(name, item, item.name.span, site, names), "module", depth + 1);
    }
  }

  /** By a loop, since operator chains can be deeper than the stack. */
  #visit(root: unknown, rootPlace: Place, depth: number): void {
    const pending: [unknown, Place][] = [[root, rootPlace]];
    while (pending.length > 0) {
      const [value, place] = pending.pop()!;
      if (typeof value !== "object" || value === null || "ctx" in value) continue;
      const node = value as Expr | Type | Pattern | Statement;
      if (node.kind === "broken") this.faults.push(node.diagnostic);
      else if (node.kind === "item") this.#visitItem(node.item, "module", depth);
      else if (node.kind === "literal") {
        this.literals.push("value" in node.literal ? node.literal.value : node.literal.digits);
      } else if (node.kind === "macro") this.#visitCall(node.call, place, depth);
      else {
        for (const [key, child] of Object.entries(node).reverse()) pending.push([child, placeOf(node, key, place)]);
      }
    }
  }

  #visitCall(call: MacroCall, place: Place, depth: number): void {
    const name = call.path.segments.at(-1)!.name;
    if (!this.macros.has(name) && !BUILTINS.includes(name)) return;
    this.#guard(() => this.#parse(this.expand(call, depth), place, depth + 1));
  }
}

function placeOf(parent: object, key: string, place: Place): Place {
  if (Array.isArray(parent)) return place;
  if (key === "statements") return "statement";
  if (TYPE_FIELDS.includes(key) || (key === "args" && "constraints" in parent)) return "type";
  if (PATTERN_FIELDS.includes(key)) return "pattern";
  return key === "expr" || key === "init" ? "expr" : place;
}
