// Reports borrows of a body's own storage that must outlive it (E0515, E0597, E0716), and says why the value
// was not promoted to a constant instead.
import { type Diagnostic, error, type Note, type Span } from "../../../diagnostics/mod.ts";
import type { Body, LocalId } from "../../mir/mod.ts";
import type { ast } from "../../syntax/mod.ts";
import { constContextOf } from "../const_context.ts";
import { canReach } from "../control_flow.ts";
import type { Candidate } from "../promotion/candidates.ts";
import type { Obstacle, ObstacleKind } from "../promotion/validate.ts";
import { capturedBorrowError } from "./captured_borrows.ts";
import { constBlockAdvice } from "./const_block_advice.ts";
import { BorrowFlow, type Demand } from "./flow.ts";
import { LateUses } from "./late_uses.ts";
import { isLifetime, slotsOf } from "./positions.ts";

const OBSTACLES: Readonly<Record<ObstacleKind, string>> = {
  variable: "it reads a variable",
  branches: "it is computed with control flow, or changed afterwards",
  destructor: "it may have a destructor to run",
  cell: "it may have interior mutability",
  mutable: "it is borrowed mutably, and only an empty array can be shared that way",
  call: "it calls a function that is not `const`",
  constCall: "it calls a `const fn`, which could panic, in code that might never run",
  division: "it divides by something that is not a literal or constant known to be safe",
  index: "it indexes where the bounds are not plain to see",
  pointer: "it goes through a pointer or needs an address",
  static: "it refers to a static, which only another static's initialiser may do here",
  union: "it reads a union's field",
};

export function shortBorrowErrors(body: Body, candidates: readonly Candidate[]): Diagnostic[] {
  const errors = new Map<LocalId, Diagnostic>();
  let flow: BorrowFlow | undefined;
  let lateUses: LateUses | undefined;
  for (const candidate of candidates) {
    const { local } = candidate.borrow.place;
    const isEnvironment = body.owner.kind === "closure" && local === 1;
    if (!candidate.obstacle || isEnvironment || errors.has(local)) continue;
    const demand = (flow ??= new BorrowFlow(body)).demandOn(candidate.statement);
    const reason = demand && storageEndsAfter(body, candidate)
      ? demand
      : laterUse(body, candidate, flow, lateUses ??= new LateUses(body));
    if (!reason) continue;
    const label = { span: reason.span, text: describeDemand(reason) };
    errors.set(local, capturedBorrowError(body, candidate, reason, label) ?? report(body, candidate, reason));
  }
  return [...errors.values()];
}

function laterUse(body: Body, { statement, borrow }: Candidate, flow: BorrowFlow, lateUses: LateUses): Demand | null {
  const holders = [...flow.holdersOf(statement, (local) => lateUses.isWrittenOnce(local))];
  // `pin!` keeps the temporaries of its argument for longer than the block that it expands to here.
  if (holders.some(({ local }) => body.locals[local]!.ty.def?.name === "Pin")) return null;
  for (const holder of holders) {
    const span = lateUses.find(holder, borrow.place.local);
    if (span) return { kind: "laterUse", lifetime: null, span };
  }
  return null;
}

function isFunction({ owner }: Body): boolean {
  return (constContextOf(owner) ?? "constFn") === "constFn";
}

/** rustc does not blame the `return` where only an `impl Trait` type asks for the lifetime. */
function returnsOpaque({ owner }: Body): boolean {
  const output = owner.kind === "fn" ? owner.item.output : null;
  return output?.kind === "impl" && !output.bounds.some(namesLifetime);
}

function namesLifetime(bound: ast.Bound): boolean {
  if (bound.kind === "lifetime") return true;
  const { constraints = [] } = bound.path.segments.at(-1)!.args ?? {};
  return constraints.some(({ type }) => slotsOf(type).some(isLifetime));
}

/** A function's storage also ends when a panic unwinds out of it. */
function storageEndsAfter(body: Body, { borrow, block }: Candidate): boolean {
  return isFunction(body) || canReach(
    body,
    block,
    ({ statements }) => statements.some((end) => end.kind === "storageDead" && end.local === borrow.place.local),
  );
}

function describeDemand({ kind, lifetime }: Demand): string {
  switch (kind) {
    case "result":
      return "the borrow is part of the result, which outlives this code";
    case "annotation":
      return `this type needs the borrow to last for \`${lifetime}\``;
    case "argument":
      return "this call needs the borrow to last for `'static`";
    case "field":
      return "this field needs the borrow to last for `'static`";
    case "object":
      return "this trait object may hold only `'static` data";
    case "static":
      return "the borrow is stored in a static here";
    case "laterUse":
      return "the borrow is still used here";
    case "parameter":
      return "the borrow is stored here with a lifetime that the caller chose";
  }
}

function whyNotPromoted(obstacle: Obstacle | null, value: Span): Note {
  if (!obstacle) return { level: "note", message: "a variable is never promoted to a constant, whatever it holds" };
  const message = `the value is not promoted to a constant because ${OBSTACLES[obstacle.kind]}`;
  const isWholeValue = obstacle.span.lo <= value.lo && value.hi <= obstacle.span.hi;
  return isWholeValue ? { level: "note", message } : { level: "note", message, span: obstacle.span };
}

function report(body: Body, candidate: Candidate, demand: Demand): Diagnostic {
  const { variable, span } = body.locals[candidate.borrow.place.local]!;
  const subject = variable ? `\`${variable.name}\`` : "a temporary";
  const borrowSpan = variable ? candidate.statement.span : span;
  const notes: Note[] = demand.kind === "laterUse"
    ? [{ level: "help", message: `keep the value in a variable that lives as long as the borrow is used` }]
    : [whyNotPromoted(variable ? null : candidate.obstacle, span), ...constBlockAdvice(body, candidate)];
  if (demand.kind === "result" && isFunction(body) && !returnsOpaque(body)) {
    return error("E0515", demand.span, `the result borrows ${subject}, which is gone when the function returns`, {
      label: "returned here",
      labels: borrowSpan === demand.span ? [] : [{ span: borrowSpan, text: `${subject} is borrowed here` }],
      notes,
    });
  }
  return error(variable ? "E0597" : "E0716", borrowSpan, `${subject} is borrowed for longer than it lives`, {
    label: variable ? "this borrow outlives the variable" : "this temporary is freed too soon",
    labels: [{ span: demand.span, text: describeDemand(demand) }],
    notes,
  });
}
