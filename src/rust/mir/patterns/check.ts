// Checks that matches are exhaustive, and that the patterns of `let`s, parameters and `for` loops cannot fail.
import { attempt, type Diagnostic, error, Failure, type Note } from "../../../diagnostics/mod.ts";
import { forEachExpr, subpatternsOf } from "../../captures/mod.ts";
import type { BodyOwner } from "../../defs.ts";
import { typedBody } from "../../infer/mod.ts";
import { query } from "../../query.ts";
import { defPath, displayTy, type Expr, type ExprOf, isUnion, type Pattern } from "../../types/mod.ts";
import { failWith } from "../failures.ts";
import { Emptiness } from "../inhabited.ts";
import { bindingConflict } from "./binding_conflicts.ts";
import { evaluatePattern } from "./evaluate.ts";
import { MAX_WITNESSES, missingPatterns } from "./exhaustiveness.ts";

const SHOWN_WITNESSES = 3;

/** Throws the faults in the patterns of one body, which are those in its constants too. The library is trusted. */
export const checkPatterns: (def: BodyOwner) => void = query(
  (def) => ({ action: `checking the patterns of \`${defPath(def)}\``, span: def.span }),
  (def) => {
    if (!def.crate.isLibrary) failWith(new PatternChecker(def).errors);
    return true;
  },
);

/** Whether the place `expr` is known to hold a valid value. */
function isKnownValid(expr: Expr): boolean {
  if (expr.kind !== "field" && expr.kind !== "index") return expr.kind !== "deref";
  const { ty } = expr.base;
  return !isUnion(ty) && isKnownValid(expr.base);
}

function listWitnesses(witnesses: readonly string[]): string {
  const shown = witnesses.slice(0, SHOWN_WITNESSES).map((witness) => `\`${witness}\``);
  const hidden = witnesses.length - shown.length;
  if (hidden > 0) shown.push(witnesses.length === MAX_WITNESSES ? "many more" : `${hidden} more`);
  return shown.length === 1 ? shown[0]! : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

class PatternChecker {
  readonly errors: Diagnostic[] = [];
  readonly #emptiness: Emptiness;

  constructor(readonly owner: BodyOwner) {
    this.#emptiness = new Emptiness(owner);
    const { params, value } = typedBody(owner);
    for (const param of params) this.#checkIrrefutable(param, true, "a parameter");
    forEachExpr(value, (expr) => this.#visit(expr));
  }

  #visit(expr: Expr): void {
    if (expr.kind === "match") this.#checkMatch(expr);
    else if (expr.kind === "let") this.#evaluate(expr.pattern);
    else if (expr.kind === "block") {
      for (const step of expr.statements) {
        if (step.kind !== "let") continue;
        if (step.otherwise) this.#evaluate(step.pattern);
        else this.#checkIrrefutable(step.pattern, !step.init || isKnownValid(step.init), "a `let`");
      }
    }
  }

  /** Returns whether all the constants in `pattern` are sound. */
  #evaluate(pattern: Pattern): boolean {
    const result = attempt(() => evaluatePattern(pattern, this.owner));
    if (result instanceof Failure) {
      for (const diagnostic of result.diagnostics) this.errors.push(diagnostic);
      return false;
    }
    const conflict = pattern.kind === "binding" && bindingConflict(pattern, this.owner);
    if (conflict) this.errors.push(conflict);
    return subpatternsOf(pattern).filter((inner) => !this.#evaluate(inner)).length === 0;
  }

  #checkIrrefutable(pattern: Pattern, isValid: boolean, site: string): void {
    if (!this.#evaluate(pattern)) return;
    const witnesses = missingPatterns({ ty: pattern.ty, isValid }, [pattern], this.#emptiness);
    if (witnesses.length === 0) return;
    const notes: Note[] = [];
    if (pattern.kind === "constant" && pattern.value.kind === "namedConst") {
      const { name, span } = pattern.value.def;
      notes.push({ level: "note", message: `\`${name}\` is this constant, not a new variable`, span });
    } else if (site === "a `let`") {
      notes.push({ level: "help", message: "use `let … else` or `if let` to say what happens to the other values" });
    }
    const message = `the pattern of ${site} must match every \`${displayTy(pattern.ty)}\``;
    this.errors.push(error("E0005", pattern.span, message, { label: `misses ${listWitnesses(witnesses)}`, notes }));
  }

  #checkMatch({ scrutinee, arms, syntax }: ExprOf<"match">): void {
    if (syntax === "forLoop") {
      for (const { pattern } of arms) {
        const item = pattern.kind === "fields" && pattern.fields[0];
        if (item) this.#checkIrrefutable(item.pattern, true, "a `for` loop");
      }
    }
    if (syntax !== "match" || arms.filter((arm) => !this.#evaluate(arm.pattern)).length > 0) return;
    const column = { ty: scrutinee.ty, isValid: isKnownValid(scrutinee) };
    const unguarded = arms.filter((arm) => !arm.guard).map((arm) => arm.pattern);
    const witnesses = missingPatterns(column, unguarded, this.#emptiness);
    if (witnesses.length === 0) return;
    const notes: Note[] = [{ level: "help", message: "add an arm for each missing pattern, or one for `_`" }];
    if (unguarded.length < arms.length) notes.unshift({ level: "note", message: "an arm with a guard covers nothing" });
    this.errors.push(error("E0004", scrutinee.span, `this \`match\` has no arm for ${listWitnesses(witnesses)}`, {
      label: `not every \`${displayTy(scrutinee.ty)}\` is matched`,
      notes,
    }));
  }
}
