// `outer @ inner` patterns whose variables cannot all hold their parts at once.
import { type Diagnostic, error, type Label } from "../../../diagnostics/mod.ts";
import { type BindingPattern, forEachBinding } from "../../captures/mod.ts";
import type { BodyOwner } from "../../defs.ts";
import { isCopy } from "../../types/mod.ts";

const ACTIONS = { value: "moves", ref: "borrows", refMut: "mutably borrows" } as const;

/** Two moves are left to the move checker. */
export function bindingConflict(outer: BindingPattern, owner: BodyOwner): Diagnostic | null {
  const isCopied = ({ mode, ty }: BindingPattern): boolean => mode === "value" && isCopy(ty, owner);
  if (!outer.subpattern || isCopied(outer)) return null;
  const labels: Label[] = [];
  forEachBinding(outer.subpattern, (inner) => {
    if ((inner.mode === outer.mode && inner.mode !== "refMut") || isCopied(inner)) return;
    labels.push({ span: inner.span, text: `\`${inner.local.name}\` ${ACTIONS[inner.mode]} this part` });
  });
  if (labels.length === 0) return null;
  const claim = `\`${outer.local.name}\` ${ACTIONS[outer.mode]} the whole value`;
  return error(null, outer.span, `${claim}, so its parts cannot be bound this way`, { label: claim, labels });
}
