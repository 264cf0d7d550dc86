// Explains how a root comes to need an item that fails.
import type { Label, Note } from "../../diagnostics/mod.ts";
import { type BodyOwner, findAttribute } from "../defs.ts";
import type { Crate } from "../session.ts";
import { defPath, displayTy, genericsOf } from "../types/mod.ts";
import { isInDeadCode } from "./dead_code.ts";
import { isLibraryNode, type Item, type Mention, type Node } from "./graph.ts";

interface Step extends Mention {
  readonly needed: Node;
}

const MAX_NAME_LENGTH = 100;
const FIRST_STEPS_SHOWN = 8;
const LAST_STEPS_SHOWN = 3;

function quote(name: string): string {
  return `\`${name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name}\``;
}

export function describeItem(item: Item, from: Crate): string {
  if (item.kind === "dropGlue") return `the code that drops ${quote(displayTy(item.ty))}`;
  if (item.kind === "layout") return `the size of ${quote(displayTy(item.ty))}`;
  if (item.kind === "vtable") return `the vtable of ${quote(displayTy(item.ty))} as ${quote(displayTy(item.dyn))}`;
  const { def, args } = item;
  if (def.kind !== "closure" && def.kind !== "inlineConst") return quote(defPath(def, args, from));
  return `${def.kind === "closure" ? "a closure" : "a `const` block"} in ${quote(defPath(def.parent, args, from))}`;
}

/** The shortest way from a root to `target` that takes only `isOpen` mentions; null if there is none. */
function pathFromRoot(target: Node, isOpen: (mention: Mention) => boolean): Step[] | null {
  const onward = new Map<Node, Step | null>([[target, null]]);
  for (const node of onward.keys()) {
    if (node.root) {
      const steps: Step[] = [];
      for (let step = onward.get(node); step; step = onward.get(step.needed)) steps.push(step);
      return steps;
    }
    for (const mention of node.mentions) {
      if (!onward.has(mention.by) && isOpen(mention)) onward.set(mention.by, { ...mention, needed: node });
    }
  }
  return null;
}

/** Whether a function that nothing mentions could still be called from outside the crate. */
function isEntryPoint(def: BodyOwner): boolean {
  if (def.kind !== "fn") return true;
  if (["no_mangle", "export_name", "test"].some((name) => findAttribute(def.attrs, name))) return true;
  if (def.name === "main" && def.parent === def.crate.root) return true;
  if (def.crate.input.crateType === "bin") return false;
  return def.item.visibility.kind === "public" || (def.parent?.kind === "impl" && def.parent.item.trait !== null);
}

function rootNotes({ item, mentions, root }: Node, from: Crate): Note[] {
  if (item.kind === "written") {
    const message = `that use is concrete as written, so it counts even if ${
      describeItem(item, from)
    } is never instantiated`;
    return genericsOf(item.def).count > 0 ? [{ level: "note", message }] : [];
  }
  if (isEntryPoint(root!) || mentions.some((mention) => !isInDeadCode(mention))) return [];
  const message = `${describeItem(item, from)} is unused code, where rustc may stay silent; kiln checks every function`;
  return [{ level: "note", message }];
}

/** Joins each run of steps through the library, whose insides users should not have to read, to the step before it. */
function withoutLibrarySteps(steps: readonly Step[]): Step[] {
  const shown: Step[] = [];
  for (const step of steps) {
    const previous = shown.at(-1);
    if (previous && isLibraryNode(step.by) && isLibraryNode(previous.by)) {
      shown[shown.length - 1] = { ...previous, needed: step.needed };
    } else shown.push(step);
  }
  return shown;
}

/** A recursive function takes the same step again and again; its source is shown once. */
function stepNote(step: Step, previous: Step | undefined, from: Crate): Note {
  const { by, needed, span } = step;
  const excuse = needed.item.kind === "constant" ? "which makes no difference" : "where rustc may stay silent";
  const caveat = isInDeadCode(step) ? `, in dead code, ${excuse}` : "";
  const holder = `${by.item.kind === "constant" && !span ? "the value of " : ""}${describeItem(by.item, from)}`;
  const message = `${holder} needs ${
    isOwnBlock(step) ? "this `const` block" : describeItem(needed.item, from)
  }${caveat}`;
  const isShown = span && !isLibraryNode(by) && span !== previous?.span;
  return isShown ? { level: "note", message, span } : { level: "note", message };
}

function isOwnBlock({ needed: { item }, span }: Step): boolean {
  return span !== null && item.kind === "constant" && item.def.kind === "inlineConst";
}

/** Through live code if there is such a way. */
function bestPath(target: Node): Step[] {
  return pathFromRoot(target, (mention) => !isInDeadCode(mention)) ?? pathFromRoot(target, () => true)!;
}

function belongsTo(crate: Crate, { item }: Node): boolean {
  return "def" in item && item.def.crate === crate;
}

/** The last place in `from` on the way to `target`, if that lies in another crate. */
export function ownUse(target: Node, from: Crate): Label | undefined {
  if (belongsTo(from, target)) return undefined;
  const steps = bestPath(target);
  const last = steps.findLast(({ by, span }) => span && belongsTo(from, by));
  if (!last || !("def" in last.needed.item)) return undefined;
  return { span: last.span!, text: stepNote(last, undefined, from).message };
}

/** The last place on the way to a generic `target` where code of `from` has no parameters of its own to pass on. */
export function concreteUse(target: Node, from: Crate): Label | undefined {
  const isInstance = ({ item }: Node): boolean => !("def" in item) || item.args.length > 0;
  if (!isInstance(target)) return undefined;
  const last = bestPath(target).findLast(({ by, span }) => span && belongsTo(from, by) && !isInstance(by));
  return last && { span: last.span!, text: stepNote(last, undefined, from).message };
}

/** One note for each step from a root to `target`. */
export function chainNotes(target: Node, from: Crate): Note[] {
  const steps = bestPath(target);
  const shown = withoutLibrarySteps(steps);
  // The error itself points into the block, and the step before has named the instance.
  const last = shown.at(-1);
  if (last && isOwnBlock(last) && !isInDeadCode(last) && shown.length > 1) shown.pop();
  const notes = shown.map((step, index) => stepNote(step, shown[index - 1], from));
  const omitted = notes.length - FIRST_STEPS_SHOWN - LAST_STEPS_SHOWN;
  if (omitted > 1) {
    notes.splice(FIRST_STEPS_SHOWN, omitted, { level: "note", message: `… and so on, for ${omitted} more steps` });
  }
  return notes.concat(rootNotes(steps[0]?.by ?? target, from));
}
