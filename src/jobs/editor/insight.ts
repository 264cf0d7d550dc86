// What a hover shows.
import { attempt, Failure, NO_SPAN } from "../../diagnostics/mod.ts";
import { integerText, Interrupted } from "../../eval/mod.ts";
import { layoutOf } from "../../rust/layout/mod.ts";
import { displayTy, HAS_PARAM, monomorphize, NO_ARGS, type Ty } from "../../rust/types/mod.ts";
import { describeLayout, type TypeLayout } from "../layouts.ts";
import { type Place, placeOf } from "./places.ts";
import { type ConstantTopic, type Found, itemsAround, type Topic, topicAt } from "./topics.ts";
import { isStoppedByLint, textOf, valueOf, valuePastLint } from "./values.ts";
import type { Home } from "./workspace.ts";

type Facts =
  | {
    readonly kind: "value";
    readonly name: string;
    readonly type: string;
    /** Shortened. */
    readonly value: string;
    /** Only for an integer. */
    readonly hex: string | null;
    readonly size: number;
    /** Its own calls and loop turns, without those of the constants that it uses. Null if nothing was run. */
    readonly steps: number | null;
    /** rustc stops it with `long_running_const_eval`. */
    readonly isTooLong: boolean;
  }
  | { readonly kind: "layout"; readonly layout: TypeLayout; readonly target: string }
  /** `reason` is a sentence without its full stop. */
  | { readonly kind: "none"; readonly name: string; readonly reason: string; readonly isType?: boolean };

export type Insight = Facts & { readonly place: Place };

export function findAt(home: Home, offset: number): Found | null {
  const { session, crate, file } = home;
  const found = session.isolate(NO_SPAN, "looking at a position", () => topicAt(crate, file.positionOf(offset)));
  return found instanceof Failure ? null : found;
}

/** False outside every item that `cfg` has left in the crate. */
export function isCompiled({ session, crate, file }: Home, offset: number): boolean {
  const position = file.positionOf(offset);
  return session.isolate(
    NO_SPAN,
    "looking at a position",
    () => itemsAround(crate, position).some((def) => "item" in def),
  ) !== false;
}

/** What can be done with the constant at an offset. Nothing is evaluated. */
export function constantAt(home: Home, offset: number): { name: string; mayBeBaked: boolean } | null {
  const { topic, span } = findAt(home, offset) ?? {};
  if (topic?.kind !== "constant" || topic.args.some(({ flags }) => flags & HAS_PARAM)) return null;
  const { def, name, args } = topic;
  return { name, mayBeBaked: "item" in def && def.item.name.span === span && args.length === 0 && def.name !== "_" };
}

/** An evaluation that is interrupted gives an insight that says how far it came. */
export function insightAt(home: Home, offset: number): Insight | null {
  const found = findAt(home, offset);
  const place = found && placeOf(home, found.span);
  if (!place) return null;
  const { topic, span } = found;
  const name = topic.kind === "type" ? displayTy(topic.ty) : topic.name;
  try {
    const facts = home.session.isolate(span, `evaluating \`${name}\``, () => factsOf(home, topic));
    if (!(facts instanceof Failure)) return facts && { ...facts, place };
    const reason = facts.diagnostics[0]?.message ?? "kiln failed internally";
    return { kind: "none", name, reason, isType: topic.kind === "type", place };
  } catch (thrown) {
    if (!(thrown instanceof Interrupted)) throw thrown;
    return { kind: "none", name, reason: "it is still being computed", place };
  }
}

function hexOf(ty: Ty, value: () => bigint | null): string | null {
  return ty.kind === "int" ? integerText(value()!, ty.data.bits, true) : null;
}

function factsOf(home: Home, topic: Topic): Facts | null {
  if (topic.kind === "constant") return factsOfConstant(home, topic);
  const { ty } = topic;
  if (topic.kind === "number") {
    const [value, size] = [topic.value(), topic.ty.data.bits / 8];
    const hex = hexOf(ty, () => value);
    const { name } = topic;
    return { kind: "value", name, type: displayTy(ty), value: `${value}`, hex, size, steps: null, isTooLong: false };
  }
  if (ty.flags & HAS_PARAM) return null;
  const layout = describeLayout(layoutOf(monomorphize(ty, NO_ARGS)));
  return { kind: "layout", layout, target: home.session.target.triple };
}

function factsOfConstant(home: Home, topic: ConstantTopic): Facts {
  const { name } = topic;
  const strict = attempt(() => valueOf(home, topic));
  const isTooLong = isStoppedByLint(strict);
  let value;
  try {
    value = valuePastLint(home, topic);
  } catch (thrown) {
    throw isTooLong && thrown instanceof Interrupted ? strict : thrown;
  }
  if (!value) return { kind: "none", name, reason: "it depends on generic parameters; hover on a use that gives them" };
  const { evaluator } = home.session;
  const view = evaluator.view(value);
  return {
    kind: "value",
    name,
    type: displayTy(view.ty),
    value: textOf(home, view, topic, { shorten: true }),
    hex: hexOf(view.ty, () => view.scalar()),
    size: view.layout.size,
    steps: evaluator.stepsOf(value),
    isTooLong,
  };
}
