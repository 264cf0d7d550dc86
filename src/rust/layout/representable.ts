// Finds types that contain themselves with no pointer in between (E0072).
import { error, Failure, type Span } from "../../diagnostics/mod.ts";
import type { AdtDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { declaredFieldTypes, instantiate, NO_ARGS, type Ty } from "../types/mod.ts";

interface Step {
  readonly adt: AdtDef;
  readonly field: Span;
}

/** For each finite type, the indices of the generic parameters that it stores in place. */
const answers = sessionCache<AdtDef, ReadonlySet<number> | Failure>();

/** Throws if `adt` would be of infinite size. All the types of one cycle share one failure. */
export function checkRepresentable(adt: AdtDef): void {
  if (!adt.crate.isLibrary) storedParams(adt, []);
}

function storedParams(adt: AdtDef, path: Step[]): ReadonlySet<number> {
  const known = answers(adt.crate.session).get(adt);
  if (known instanceof Failure) throw known;
  if (known) return known;
  const start = path.findIndex((step) => step.adt === adt);
  if (start >= 0) throw cycleFailure(path.slice(start));
  const stored = new Set<number>();
  for (const variant of adt.variants) {
    declaredFieldTypes(variant).forEach((field, index) => {
      path.push({ adt, field: variant.item.fields[index]!.type.span });
      visitStored(field, stored, path);
      path.pop();
    });
  }
  answers(adt.crate.session).set(adt, stored);
  return stored;
}

/** Array lengths are left unevaluated, since one may be the size of a pointer to this very type. */
function visitStored(ty: Ty, stored: Set<number>, path: Step[]): void {
  const { adt, field } = path.at(-1)!;
  if (ty.kind === "projection") ty = instantiate(ty, NO_ARGS, adt, field);
  if (ty.kind === "param") stored.add(ty.data.index);
  else if (ty.kind === "array") visitStored(ty.args[0], stored, path);
  else if (ty.kind === "tuple") ty.args.forEach((element) => visitStored(element, stored, path));
  else if (ty.kind === "adt" && (ty.args.length > 0 || !ty.def.crate.isLibrary)) {
    for (const index of storedParams(ty.def, path)) visitStored(ty.args[index]!, stored, path);
  }
}

function cycleFailure(cycle: Step[]): Failure {
  cycle.sort((a, b) => a.adt.span.lo - b.adt.span.lo);
  const { adt } = cycle[0]!;
  const header = { ...adt.span, hi: Math.max(adt.span.lo, Math.min(adt.item.name.span.hi, adt.span.hi)) };
  const through = cycle.slice(1).map((step) => `\`${step.adt.name}\``).join(" and ");
  const message = `\`${adt.name}\` contains itself${through && ` through ${through}`}, so its size would be infinite`;
  const failure = new Failure(error("E0072", header, message, {
    labels: cycle.map((step) => ({ span: step.field, text: "stored in place here" })),
    notes: [{ level: "help", message: "put the inner value behind a pointer, such as `Box`, `Rc` or `&`" }],
  }));
  for (const step of cycle) answers(step.adt.crate.session).set(step.adt, failure);
  return failure;
}
