// What one item needs: the edges of the collector's graph.
import { attempt, Failure, type Span } from "../../diagnostics/mod.ts";
import { closureInfo } from "../captures/mod.ts";
import { executableMir } from "../checks/mod.ts";
import type { ValueReferent } from "../const_value.ts";
import { type BodyOwner, type ConstDef, findAttribute, libraryName, type StaticDef } from "../defs.ts";
import { unsizingPointees } from "../layout/mod.ts";
import { type Body, elaborateDrops, type ItemConstant, type MentionedItem } from "../mir/mod.ts";
import { sessionCache } from "../query.ts";
import type { Crate, Session } from "../session.ts";
import {
  dropImplOf,
  type DynTy,
  type FnItemTy,
  fnItemTy,
  isBox,
  libraryTrait,
  monomorphize,
  needsDrop,
  partsOf,
  requireFn,
  resolveConst,
  resolveInstance,
  type Ty,
  vtableMethods,
} from "../types/mod.ts";
import { needsSizeOfFuture, referentsAtAnySize } from "./future_sizes.ts";
import type { Item } from "./graph.ts";

/** Takes each need of an item. `find` may fail without harming the item's other needs. */
export type NeedSink = (span: Span | null, find: () => readonly Item[]) => void;

/** Evaluates the item if it is a constant, and throws if it has no value or no valid body. */
export function forEachNeed(crate: Crate, item: Item, sink: NeedSink): void {
  const { session } = crate;
  const need: NeedSink = (span, find) => sink(span, () => find().filter((found) => !isCompiledElsewhere(found, crate)));
  switch (item.kind) {
    case "function":
      return needsOfBody(executableMir(item.def), item.args, need);
    case "constant": {
      const value = attempt(() => session.evaluator.evaluate(item.def, item.args, crate));
      const referents = value instanceof Failure
        ? needsSizeOfFuture(value) && referentsAtAnySize(item.def, item.args, crate)
        : session.evaluator.referents(value);
      if (!referents) throw value;
      for (const referent of referents) need(null, () => referentItems(referent));
      if (item.def.kind === "static" && !(value instanceof Failure)) need(null, () => dropGlue(value.ty));
      return;
    }
    case "dropGlue":
      return need(null, () => partsOfDropGlue(session, item.ty));
    case "vtable":
      need(null, () => dropGlue(item.ty));
      for (const method of vtableMethods(item.ty, item.dyn as DynTy)) need(null, () => callableItems(method));
  }
}

/** Such a constant or static is a root. */
export function isFreeConstant(def: BodyOwner): def is ConstDef | StaticDef {
  return (def.kind === "const" || def.kind === "static") && def.parent?.kind === "module";
}

const promotedMentions = sessionCache<Body, readonly MentionedItem[]>();

/** A function pointer or vtable that is made only inside a promoted constant is still in the program. */
function allMentions(body: Body): readonly MentionedItem[] {
  if (body.promoteds.length === 0) return body.mentionedItems;
  let all = promotedMentions(body.owner.crate.session).get(body);
  if (!all) {
    all = body.mentionedItems.concat(body.promoteds.flatMap((promoted) => elaborateDrops(promoted).mentionedItems));
    promotedMentions(body.owner.crate.session).set(body, all);
  }
  return all;
}

export function needsOfBody(body: Body, args: readonly Ty[], need: NeedSink): void {
  for (const constant of body.requiredConsts) {
    need(constant.span, () => [constantItem(constant.def, constant.args.map((arg) => monomorphize(arg, args)))]);
  }
  for (const mention of allMentions(body)) {
    need(mention.span, () => {
      if (mention.kind === "unsize") {
        const [concrete, target] = unsizingPointees(monomorphize(mention.from, args), monomorphize(mention.to, args));
        return vtable(concrete, target);
      }
      const ty = monomorphize(mention.ty, args);
      return mention.kind === "drop" ? dropGlue(ty) : callableItems(ty);
    });
  }
}

export function constantItem(def: ItemConstant["def"], args: readonly Ty[]): Item {
  return { kind: "constant", ...(def.kind === "const" && resolveConst(def, args) || { def, args }) };
}

function referentItems(referent: ValueReferent): readonly Item[] {
  if (referent.kind === "function") return callableItems(referent.ty);
  // A static is a root of the crate that declares it.
  return referent.kind === "vtable" ? vtable(referent.concrete, referent.dyn) : [];
}

const involvement = sessionCache<Ty, boolean>();

/** Library code can fail only by way of a user's type or a const argument, so other instances need no visit. */
function involvesUser(ty: Ty): boolean {
  let answer = involvement(ty.types.session).get(ty);
  if (answer === undefined) {
    answer = ty.kind === "const" || (ty.def !== null && !ty.def.crate.isLibrary) || ty.args.some(involvesUser);
    involvement(ty.types.session).set(ty, answer);
  }
  return answer;
}

/** A dependency's own build has compiled its plain functions. */
function isCompiledElsewhere(item: Item, crate: Crate): boolean {
  return item.kind === "function" && item.def.kind === "fn" && item.args.length === 0 && item.def.crate !== crate &&
    !findAttribute(item.def.attrs, "inline");
}

function vtable(ty: Ty, dyn: Ty): readonly Item[] {
  return dyn.kind === "dyn" && ty.kind !== "dyn" && (involvesUser(ty) || involvesUser(dyn))
    ? [{ kind: "vtable", ty, dyn }]
    : [];
}

function dropGlue(ty: Ty): readonly Item[] {
  return ty.kind !== "dyn" && involvesUser(ty) && needsDrop(ty, null) ? [{ kind: "dropGlue", ty }] : [];
}

function partsOfDropGlue(session: Session, ty: Ty): readonly Item[] {
  const items = (isBox(ty) ? ty.args : partsOf(ty, null)).flatMap(dropGlue);
  if (ty.kind !== "adt" || !dropImplOf(ty.def)) return items;
  const destructor = traitMethodItems(session, "ops::Drop", "drop", ty);
  return ty.def.item.kind === "union" ? destructor : destructor.concat(items);
}

function traitMethodItems(session: Session, trait: string, method: string, self: Ty): readonly Item[] {
  return callableItems(fnItemTy(requireFn(libraryTrait(session, trait), method), [self]));
}

/** What calling a function item, closure or function pointer needs. */
function callableItems(callee: Ty): readonly Item[] {
  if (!involvesUser(callee)) return [];
  if (callee.kind === "closure") return [{ kind: "function", def: callee.def, args: callee.args }];
  return callee.kind === "fnItem" ? instanceItems(callee) : [];
}

function instanceItems(callee: FnItemTy): readonly Item[] {
  const instance = resolveInstance(callee);
  switch (instance.kind) {
    case "item": {
      const { def, args, key } = instance;
      // Its body is written for compile time, where the message is a `&str`; at run time it formats the message.
      if (libraryName(def) === "panic_display") {
        return traitMethodItems(def.crate.session, "fmt::Display", "fmt", args[0]!);
      }
      return involvesUser(key) ? [{ kind: "function", def, args }] : [];
    }
    case "intrinsic": {
      const name = libraryName(instance.def);
      if (name === "drop_in_place") return dropGlue(instance.args[0]!);
      return name === "size_of" || name === "align_of" ? [{ kind: "layout", ty: instance.args[0]! }] : [];
    }
    case "callShim": {
      const items = callableItems(instance.callee);
      // A closure that consumes itself drops its captures in its own body; any other is dropped by the shim.
      const { callee: self } = instance;
      const isDropped = instance.trait === "FnOnce" && self.kind === "closure" &&
        closureInfo(self.def).kind !== "FnOnce";
      return isDropped ? items.concat(dropGlue(self)) : items;
    }
    case "cloneShim":
      return partsOf(instance.ty, null).flatMap((part) => callableItems(fnItemTy(callee.def, [part])));
    default:
      return [];
  }
}
