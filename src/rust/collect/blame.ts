// A constant that uses a failed generic constant fails with the same diagnostic. This finds the one at fault.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import { encloses, executableMir } from "../checks/mod.ts";
import type { Crate } from "../session.ts";
import { type Item, itemKey, type Node } from "./graph.ts";
import { needsOfBody } from "./mentions.ts";

/** Bounds the search where generic `const fn`s could be instantiated without end. */
const MAX_VISITS = 2000;

function runsAtCompileTime(item: Item): item is Extract<Item, { kind: "constant" | "function" }> {
  return item.kind === "constant" || (item.kind === "function" && item.def.kind === "fn" && item.def.item.isConst);
}

function failsWith(crate: Crate, item: Item, diagnostic: Diagnostic): boolean {
  if (item.kind !== "constant" || !encloses(item.def.span, diagnostic.span)) return false;
  const outcome = attempt(() => crate.session.evaluator.evaluate(item.def, item.args, crate));
  return outcome instanceof Failure && outcome.diagnostics.includes(diagnostic);
}

/** The constant in whose own body `diagnostic` arose, as a node that hangs from `start`; else `start`. */
export function findCulprit(crate: Crate, start: Node, diagnostic: Diagnostic): Node {
  // It may have run out of stack, which is not remembered: a search would only do so again.
  if (diagnostic.level === "unsupported") return start;
  if (start.item.kind !== "constant" || failsWith(crate, start.item, diagnostic)) return start;
  const nodes = new Map([[itemKey(start.item), start]]);
  for (const node of nodes.values()) {
    const { item } = node;
    if (!runsAtCompileTime(item) || nodes.size > MAX_VISITS) continue;
    if (failsWith(crate, item, diagnostic)) return item.args.length > 0 ? node : start;
    attempt(() =>
      needsOfBody(executableMir(item.def), item.args, (span, find) => {
        for (const needed of find()) {
          const key = itemKey(needed);
          if (!nodes.has(key)) nodes.set(key, { item: needed, mentions: [{ by: node, span }], root: null });
        }
      })
    );
  }
  return start;
}
