// Turns the failures that the collector met into diagnostics.
import { type Diagnostic, outermostCallSite, unsupported } from "../../diagnostics/mod.ts";
import { constContextOf, encloses, outermostBody } from "../checks/mod.ts";
import type { BodyOwner, Def } from "../defs.ts";
import type { Crate } from "../session.ts";
import { defPath } from "../types/mod.ts";
import { findCulprit } from "./blame.ts";
import { chainNotes, concreteUse, ownUse } from "./chain.ts";
import type { Fault } from "./collector.ts";
import type { Findings } from "./findings.ts";
import { nearestUserSpan, type Node } from "./graph.ts";

/** `rejected` are the bodies that have an error of their own. */
export function reportFault(crate: Crate, fault: Fault, rejected: ReadonlySet<BodyOwner>, findings: Findings): void {
  const body = responsibleBody(crate, fault.node);
  if (fault.diagnostics.length === 0) findings.skip(body, "code that made kiln fail internally");
  for (const diagnostic of fault.diagnostics) {
    if (isConsequence(diagnostic, fault.node, rejected)) continue;
    const gap = libraryGap(crate, fault, diagnostic);
    if (gap) findings.add(gap, body);
    else findings.add(diagnostic, body, (found) => withChain(crate, found, findCulprit(crate, fault.node, found)));
  }
}

/** Const code that uses a moved value or a dead borrow can be run, but how that run fails is no news. */
function isConsequence(
  { code, span, notes = [] }: Diagnostic,
  { item }: Node,
  rejected: ReadonlySet<BodyOwner>,
): boolean {
  if (code !== "E0080" || item.kind !== "constant") return false;
  const places = [span, ...notes.flatMap((note) => note.span ?? [])];
  return rejected.values().some((def) =>
    constContextOf(def) !== null && !encloses(def.span, item.def.span) &&
    places.some((place) => encloses(def.span, place))
  );
}

function withChain(crate: Crate, diagnostic: Diagnostic, node: Node): Diagnostic {
  if (diagnostic.level === "warning") return diagnostic;
  const notes = (diagnostic.notes ?? []).concat(chainNotes(node, crate));
  return { ...diagnostic, notes, lead: ownUse(node, crate), instantiation: { call: concreteUse(node, crate) } };
}

/** The nearest body of the crate itself on the way by which `node` was found. */
function responsibleBody(crate: Crate, node: Node): Def {
  for (let at = node;; at = at.mentions[0]!.by) {
    if (at.root) return outermostBody(at.root);
    if ("def" in at.item && at.item.def.crate === crate) return outermostBody(at.item.def);
  }
}

/** Library code that cannot be typed or instantiated is a gap in kiln, never the program's fault. */
function libraryGap(crate: Crate, { node, isProgramFault }: Fault, diagnostic: Diagnostic): Diagnostic | null {
  if (isProgramFault && diagnostic.level !== "unsupported") return null;
  const { item } = node;
  if (crate.session.sources.fileAt(outermostCallSite(diagnostic.span).lo)?.isLibrary === false) return null;
  const subject = "def" in item ? `\`${defPath(outermostBody(item.def))}\`` : "a library type";
  return unsupported(nearestUserSpan(node), diagnostic.missing ?? `this use of ${subject}`, {
    notes: [{ level: "note", message: `in kiln's own library: ${diagnostic.message}` }],
  });
}
