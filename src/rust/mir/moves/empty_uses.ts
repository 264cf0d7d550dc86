// Uses of places that may be moved out of, or not yet initialised.
import { type Diagnostic, error, type Label, type Note } from "../../../diagnostics/mod.ts";
import { displayTy, isUnion } from "../../types/mod.ts";
import type { BitSet } from "../bit_set.ts";
import type { BuiltBody } from "../build/body.ts";
import { solveForward } from "../dataflow.ts";
import { type Body, type Place, placeTy } from "../mir.ts";
import { childKey, type MovePath, MovePaths } from "../move_paths.ts";
import { forEachOperand, placePrefix, reversePostorder } from "../visit.ts";
import { explainMove } from "./consumers.ts";
import { type Access, accessesOf, type Causes, History } from "./history.ts";
import { quotedName } from "./names.ts";

/** The locals that can be empty at a use: temporaries are used once, unless a pattern takes them apart. */
function findTrackedLocals({ body, facts }: BuiltBody): Set<number> {
  const tracked = new Set<number>(facts.deferred);
  forEachOperand(body, (operand) => {
    if (operand.kind !== "move") return;
    const { local } = operand.place;
    if (body.locals[local]!.variable || local <= body.argCount || facts.scrutinees.has(operand.place)) {
      tracked.add(local);
    }
  });
  return tracked;
}

export function findEmptyUses(built: BuiltBody): Diagnostic[] {
  const { body } = built;
  const tracked = findTrackedLocals(built);
  if (tracked.size === 0) return [];
  const isTracked = (local: number): boolean => tracked.has(local);
  const paths = new MovePaths(body, isTracked);
  const accesses = body.blocks.map(({ statements, terminator }) =>
    [...statements, terminator].flatMap((node) => accessesOf(node, isTracked))
  );
  const apply = (empty: BitSet, { place, use }: Access): void => {
    if (use !== "store" && use !== "move" && use !== "startsLife") return;
    for (const { id, end } of paths.covered(place)) {
      if (use === "store") empty.deleteRange(id, end);
      else empty.addRange(id, end);
    }
  };
  const entries = solveForward(body, {
    size: paths.all.length,
    start() {},
    statement() {},
    terminator: (empty, _, block) => accesses[block]!.forEach((access) => apply(empty, access)),
  });

  const history = new History(body, paths, accesses);
  const report = new Report(body);
  // The order decides which of several uses after one move is reported; this one is rustc's.
  for (const block of reversePostorder(body, "targets")) {
    const empty = entries[block]!;
    accesses[block]!.forEach((access, index) => {
      const path = findEmptyPath(paths, empty, access);
      const causes = path && history.causes(path, block, index);
      // A union that was moved from may be filled again through one of its fields.
      const isRefill = causes?.moves.length && access.use === "store" && paths.covered(access.place).includes(path!);
      if (causes && !isRefill) report.add(access, path, causes);
      apply(empty, access);
    });
  }
  return report.errors;
}

function isEmptyAround({ parent }: MovePath, empty: BitSet): boolean {
  return parent !== null && empty.has(parent.id);
}

/** A path that `access` needs and that may be empty. */
function findEmptyPath(paths: MovePaths, empty: BitSet, { place, use }: Access): MovePath | null {
  const { projections } = place;
  const isIndexed = projections.some((step) => step.kind === "index");
  if (use === "drop" || use === "startsLife" || (use === "mention" && !isIndexed)) return null;
  let closest = paths.closest(place);
  const covered = paths.covered(place);
  // A store needs only what is around the place that it fills.
  const isUnionField = closest && isUnion(closest.ty) && projections.length > closest.place.projections.length;
  if (use === "store" && covered.length > 0 && !(isUnionField && !isEmptyAround(closest!, empty))) {
    closest = closest!.parent;
  }
  if (closest && empty.has(closest.id)) return closest;
  const isAnyElement = closest && projections[closest.place.projections.length]?.kind === "index";
  const needed = isAnyElement ? [closest!] : use === "store" ? [] : covered;
  return needed.flatMap(({ id, end }) => paths.all.slice(id, end)).find(({ id }) => empty.has(id)) ?? null;
}

function isPrefix(prefix: Place, place: Place): boolean {
  return prefix.local === place.local && prefix.projections.length <= place.projections.length &&
    prefix.projections.every((step, at) => childKey(step) === childKey(place.projections[at]!));
}

function verbFor({ use }: Access): string {
  if (use === "store") return "assigned to";
  return use === "borrow" || use === "borrowMut" ? "borrowed" : "used";
}

/** Keeps one error for each variable without a value and, as rustc does, one for each set of moves. */
class Report {
  readonly #found = new Map<string, { readonly place: Place; readonly diagnostic: Diagnostic }>();
  readonly #moveIds = new Map<Access, number>();

  constructor(readonly body: Body) {}

  get errors(): Diagnostic[] {
    return [...this.#found.values()].map(({ diagnostic }) => diagnostic);
  }

  add(access: Access, path: MovePath, causes: Causes): void {
    const { moves } = causes;
    for (const move of moves) if (!this.#moveIds.has(move)) this.#moveIds.set(move, this.#moveIds.size);
    const key = moves.length > 0 ? moves.map((move) => this.#moveIds.get(move)).join() : `_${path.place.local}`;
    const earlier = this.#found.get(key);
    // A store uses only what is around the place that it fills.
    const place = access.use === "store" ? path.place : access.place;
    if (earlier && (moves.length === 0 || isPrefix(place, earlier.place))) return;
    const diagnostic = moves.length > 0 ? this.#useAfterMove(access, causes) : this.#useBeforeValue(access);
    this.#found.set(key, { place, diagnostic });
  }

  #useBeforeValue(access: Access): Diagnostic {
    const name = quotedName(this.body, placePrefix(access.place, 0));
    return error("E0381", access.span, `${name} may have no value yet`, {
      label: `${verbFor(access)} here, but not initialised on every path to here`,
      labels: [{ span: this.body.locals[access.place.local]!.span, text: "declared without a value" }],
    });
  }

  #useAfterMove(access: Access, { moves, isInLoop }: Causes): Diagnostic {
    const { body } = this;
    const moved = moves[0]!.place;
    const name = quotedName(body, moved, "the value");
    const labels: Label[] = [];
    const notes: Note[] = [];
    let label = `${verbFor(access)} here after the move`;
    for (const move of moves) {
      const explanation = explainMove(body, move, quotedName(body, move.place, "the value"));
      const text = `${explanation.label.text}${isInLoop ? ", in an earlier round of the loop" : ""}`;
      if (explanation.label.span === access.span) label = text;
      else labels.push({ span: explanation.label.span, text });
      notes.push(...explanation.notes);
    }
    const { variable, span } = body.locals[moved.local]!;
    const reason = `${name} has type \`${displayTy(placeTy(body, moved))}\`, which is not \`Copy\``;
    if (variable) labels.push({ span, text: reason });
    else notes.push({ level: "note", message: reason });
    const isPartial = moved.projections.length > access.place.projections.length;
    const subject = quotedName(body, isPartial ? access.place : moved, "a value");
    const action = access.use === "store" ? `a part of ${subject} is assigned` : `${subject} is ${verbFor(access)}`;
    const message = `${action} after ${isPartial ? "a part of it" : "it"} was moved`;
    return error("E0382", access.span, message, { label, labels, notes });
  }
}
