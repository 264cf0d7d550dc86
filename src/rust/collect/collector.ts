// Instantiates everything that the roots mention, and evaluates every constant that any of it requires.
import { attempt, type Diagnostic, error, Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import { executableMir } from "../checks/mod.ts";
import type { BodyOwner, Def } from "../defs.ts";
import { layoutOf, TooBig } from "../layout/mod.ts";
import { forEachOperand, forEachPlace, RETURN_LOCAL } from "../mir/mod.ts";
import { sessionCache } from "../query.ts";
import type { Crate, CrateInput } from "../session.ts";
import { isFreeze, isSized, monomorphize, type Ty } from "../types/mod.ts";
import { describeItem } from "./chain.ts";
import { isLibraryNode, type Item, itemKey, type Mention, nearestUserSpan, type Node } from "./graph.ts";
import { forEachNeed } from "./mentions.ts";

/** A failure, and the node that it was met in. */
export interface Fault {
  readonly node: Node;
  readonly diagnostics: readonly Diagnostic[];
  /** True if the program is at fault even when the node belongs to kiln's library. */
  readonly isProgramFault: boolean;
}

/** Nested types, such as a long chain of iterator adapters, nest their drop glue without any recursion. */
const DROP_GLUE_DEPTH_FACTOR = 4;
/** Of one generic item. A few lines can ask for exponentially many without any recursion. */
const MAX_INSTANCES = 50_000;
/** Holds whatever `#![recursion_limit]` says. */
const MAX_DEPTH = 4096;

/** For each crate of an editor: the keys of the items below which its last check, under that limit, met no fault. */
const lastSound = sessionCache<CrateInput, { readonly recursionLimit: number; readonly keys: ReadonlySet<string> }>();

export class Collector {
  readonly faults: Fault[] = [];
  instanceCount = 0;
  readonly #nodes = new Map<string, Node>();
  readonly #pending: Node[] = [];
  /** How many nodes each generic definition has had; Infinity once it has run into the depth limit. */
  readonly #familySizes = new Map<Def | string, number>();
  readonly #tooBig = new Set<Ty>();
  readonly #knownSound: ReadonlySet<string> | undefined;

  /** `rejected` are bodies whose errors have been reported, and which are left alone. */
  constructor(private readonly crate: Crate, private readonly rejected: ReadonlySet<BodyOwner>) {
    const last = lastSound(crate.session).get(crate.input);
    this.#knownSound = last?.recursionLimit === crate.recursionLimit ? last.keys : undefined;
  }

  /** Spares the check after an edit the instances that do not involve the crate: their keys stay the same. */
  rememberSound(): void {
    const { session, input, recursionLimit } = this.crate;
    // A type that is too big, or a limit that is passed, is a fault of only the first node to meet it.
    if (this.#tooBig.size > 0 || this.#familySizes.values().some((size) => size === Infinity)) return;
    const faulty = new Set(this.faults.map(({ node }) => node));
    for (const node of faulty) for (const { by } of node.mentions) faulty.add(by);
    const keys = new Set<string>();
    for (const [key, node] of this.#nodes) if (!faulty.has(node)) keys.add(key);
    lastSound(session).set(input, { recursionLimit, keys });
  }

  /** Explores from a root. */
  collect(item: Item, root: BodyOwner): void {
    this.#add(item, null).root = root;
    this.#explore();
  }

  /** Explores from a constant that `def` requires at `span`, whatever its generic arguments may be. */
  require(constant: Item, def: BodyOwner, span: Span): void {
    if (this.#nodes.has(itemKey(constant))) return;
    this.#add(constant, { by: { item: { kind: "written", def, args: [] }, mentions: [], root: def }, span });
    this.#explore();
  }

  #explore(): void {
    // Depth first, so that runaway instantiation meets the limit before it has spread.
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#visit(next);
  }

  #add(item: Item, mention: Mention | null): Node {
    const key = itemKey(item);
    let node = this.#nodes.get(key);
    if (!node) {
      this.#nodes.set(key, node = { item, mentions: [], root: null });
      if (!this.#knownSound?.has(key)) this.#pending.push(node);
    }
    if (mention) node.mentions.push(mention);
    return node;
  }

  #visit(node: Node): void {
    const { item } = node;
    if (("def" in item && this.rejected.has(item.def)) || this.#passesLimit(node)) return;
    if (item.kind === "function") this.instanceCount++;
    const { session } = this.crate;
    const place = "def" in item ? item.def.span : this.crate.root.span;
    const firstNew = this.#pending.length;
    const outcome = session.isolate(place, "following what the program mentions", () => {
      forEachNeed(this.crate, item, (span, find) => {
        const found = attempt(find);
        if (found instanceof Failure) this.#fail(node, found, false);
        else for (const needed of found) this.#add(needed, { by: node, span });
      });
      this.#checkSizes(node);
      if (item.kind === "function" && !isLibraryNode(node)) this.#checkPromoteds(item.def, item.args);
    });
    if (outcome instanceof Failure) this.#fail(node, outcome, item.kind === "constant");
    for (const added of this.#pending.splice(firstNew).reverse()) this.#pending.push(added);
  }

  #fail(node: Node, { diagnostics }: Failure, isProgramFault: boolean): void {
    this.faults.push({ node, diagnostics, isProgramFault });
  }

  /** A value is promoted because its constants say that it has no cell, but unsafe code in them can belie that. */
  #checkPromoteds(def: BodyOwner, args: readonly Ty[]): void {
    for (const promoted of executableMir(def).promoteds) {
      const referent = monomorphize(promoted.locals[RETURN_LOCAL]!.ty, args).args[0]!;
      let usesConstant = false;
      forEachOperand(promoted, ({ kind }) => usesConstant ||= kind === "item");
      if (!usesConstant || isFreeze(referent, null)) continue;
      this.crate.session.evaluator.validatePromoted(promoted, args, this.crate);
    }
  }

  #checkSizes(node: Node): void {
    const { item } = node;
    if (item.kind === "layout") this.#checkSize(node, item.ty, nearestUserSpan(node));
    if (item.kind !== "function" || isLibraryNode(node)) return;
    const body = executableMir(item.def);
    for (const isVariable of [true, false]) {
      for (const { ty, variable, span } of body.locals) {
        if (ty.kind === "int" || ty.kind === "ref" || (variable !== null) !== isVariable) continue;
        this.#checkSize(node, monomorphize(ty, item.args), span);
      }
    }
    // Behind a pointer, a type is laid out only if the code reaches into it.
    forEachPlace(body, ({ projections }, use, span) => {
      if (use === "mention") return;
      projections.forEach(({ kind, ty }, at) => {
        const isEntered = kind === "deref" && at + 1 < projections.length && projections[at + 1]!.kind !== "deref";
        const pointee = isEntered && monomorphize(ty, item.args);
        const laidOut = pointee && (pointee.kind === "slice" ? pointee.args[0] : pointee);
        if (laidOut && isSized(laidOut, null)) this.#checkSize(node, laidOut, span);
      });
    });
  }

  #checkSize(node: Node, ty: Ty, span: Span): void {
    try {
      layoutOf(ty);
    } catch (thrown) {
      if (!(thrown instanceof TooBig)) throw thrown;
      if (this.#tooBig.has(thrown.ty)) return;
      this.#tooBig.add(thrown.ty);
      this.#fail(node, new Failure({ ...thrown.diagnostics[0]!, span, label: "a value of it is needed here" }), true);
    }
  }

  /** Gives up the search from the current root. */
  #abandon(node: Node, family: Def | string, missing: string): true {
    this.#pending.length = 0;
    this.#familySizes.set(family, Infinity);
    this.#fail(node, new Failure(unsupported(nearestUserSpan(node), missing)), true);
    return true;
  }

  #passesLimit(node: Node): boolean {
    const family = familyOf(node.item);
    const size = (this.#familySizes.get(family) ?? 0) + 1;
    this.#familySizes.set(family, size);
    if (size > MAX_INSTANCES && size < Infinity && typeof family !== "string") {
      return this.#abandon(node, family, `more than ${MAX_INSTANCES} instances of \`${family.name}\``);
    }
    const { recursionLimit } = this.crate;
    const limit = Math.min(recursionLimit, MAX_DEPTH) * (node.item.kind === "dropGlue" ? DROP_GLUE_DEPTH_FACTOR : 1);
    if (size <= limit || size === Infinity) return size === Infinity;
    let depth = 0;
    for (let above = node.mentions[0]?.by; above; above = above.root ? undefined : above.mentions[0]?.by) {
      if (familyOf(above.item) === family) depth++;
    }
    if (depth <= limit) return false;
    if (recursionLimit > MAX_DEPTH) return this.#abandon(node, family, `instantiation over ${MAX_DEPTH} levels deep`);
    this.#familySizes.set(family, Infinity);
    const message = `instantiating generic code here goes deeper than the recursion limit of ${recursionLimit}`;
    const diagnostic = error(null, nearestUserSpan(node), message, {
      label: `this comes to need ${describeItem(node.item, this.crate)}`,
      notes: [{ level: "help", message: "if the nesting does end, raise `#![recursion_limit]`" }],
    });
    this.#fail(node, new Failure(diagnostic), true);
    return true;
  }
}

/** What instances of the same generic code have in common. */
function familyOf(item: Item): Def | string {
  return "def" in item ? item.def : item.kind === "dropGlue" && item.ty.def || `${item.kind} ${item.ty.kind}`;
}
