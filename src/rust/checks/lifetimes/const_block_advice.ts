// Works out whether a `const { … }` block would give a borrow the `'static` lifetime that promotion refused.
import type { Note } from "../../../diagnostics/mod.ts";
import { type Body, type LocalId, operandTy, type Statement, type Terminator, visitPlaces } from "../../mir/mod.ts";
import type { Candidate } from "../promotion/candidates.ts";
import { HAS_CELL, NEEDS_DROP } from "../qualifs.ts";

export function constBlockAdvice(body: Body, { borrow, statement }: Candidate): Note[] {
  const { local } = borrow.place;
  const { variable, ty, span } = body.locals[local]!;
  if (borrow.isMut || local <= body.argCount || !isComputableEarly(body, local)) return [];
  if (HAS_CELL.inType(ty, body.owner)) {
    return [{
      level: "help",
      message: "a value that may change needs one home: borrow a `static` of a `Sync` type, such as an atomic",
    }];
  }
  if (variable) return [{ level: "help", message: `make \`${variable.name}\` a \`const\` or a \`static\`` }];
  const { sources } = body.owner.crate.session;
  const message = "compute it at compile time with a `const { … }` block";
  if (!NEEDS_DROP.inType(ty, body.owner)) {
    return [{ level: "help", message, span, replacement: `const { ${sources.textOf(span)} }` }];
  }
  // A value with a destructor is not promoted even out of a const block, so the borrow goes inside too.
  const written = sources.textOf(statement.span);
  if (!written.startsWith("&")) return [];
  return [{ level: "help", message, span: statement.span, replacement: `const { ${written} }` }];
}

function isAllowedEarly(body: Body, node: Statement | Terminator): boolean {
  if (node.kind === "assign") return node.rvalue.kind !== "cast" || node.rvalue.cast !== "pointerToInt";
  if (node.kind !== "call") return true;
  const { def } = operandTy(body, node.callee);
  return def?.kind === "fn" && def.item.isConst;
}

/** Whether `root` is made only from constants and `const fn` calls, along one path. */
function isComputableEarly(body: Body, root: LocalId): boolean {
  const writers = new Map<LocalId, Statement | Terminator | null>();
  for (const { statements, terminator } of body.blocks) {
    for (const node of [...statements, terminator]) {
      visitPlaces(node, ({ local }, use) => {
        if (use === "store") writers.set(local, writers.has(local) ? null : node);
      });
    }
  }
  const needed = new Set([root]);
  for (const local of needed) {
    const writer = writers.get(local);
    if (!writer || !isAllowedEarly(body, writer) || (local !== root && body.locals[local]!.variable)) return false;
    visitPlaces(writer, (place) => needed.add(place.local));
  }
  return true;
}
