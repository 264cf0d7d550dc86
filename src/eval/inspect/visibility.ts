// Which variables surely hold a value at each point of a body. The registers of the others hold anything.
import {
  type Body,
  ENTRY_BLOCK,
  type LocalId,
  reversePostorder,
  type Statement,
  successors,
  type Terminator,
  visitPlaces,
} from "../../rust/mir/mod.ts";

export type Visible = readonly LocalId[];

/** In the order in which they got their values. */
export function visibleAfter(body: Body, visible: Visible, step: Statement | Terminator): Visible {
  const drop = (local: LocalId): void => void (visible = visible.filter((other) => other !== local));
  if (step.kind === "storageLive" || step.kind === "storageDead") drop(step.local);
  else if (step.kind !== "mention") {
    visitPlaces(step, ({ local, projections }, use) => {
      if (projections.length > 0 || !body.locals[local]!.variable) return;
      if (use === "move") drop(local);
      else if (use === "store" && !visible.includes(local)) visible = [...visible, local];
    });
  }
  return visible;
}

/** By block. */
export function visibleOnEntry(body: Body): Visible[] {
  const onEntry: Visible[] = [];
  const parameters = Array.from({ length: body.argCount }, (_, index) => index + 1 as LocalId);
  onEntry[ENTRY_BLOCK] = parameters.filter((local) => body.locals[local]!.variable);
  const order = reversePostorder(body);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const id of order) {
      const { statements, terminator } = body.blocks[id]!;
      const atEnd = [...statements, terminator].reduce((now, step) => visibleAfter(body, now, step), onEntry[id]!);
      const kept = new Set(atEnd);
      for (const next of successors(terminator)) {
        const before = onEntry[next];
        onEntry[next] = before?.filter((local) => kept.has(local)) ?? atEnd;
        if (before && onEntry[next].length < before.length) isSettled = false;
      }
    }
  }
  return onEntry;
}
