// Variables and labels, the names that `macro_rules!` keeps hygienic.
import type { SyntaxContext } from "../../diagnostics/mod.ts";
import type { Local } from "../defs.ts";
import { hygieneOf, isSameHygiene } from "../expand/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { append, type Macro, type Module } from "./modules.ts";

export interface Hygienic {
  /** From `nextId`. */
  readonly id: number;
  readonly ctx: SyntaxContext;
}

export interface Variable extends Hygienic {
  readonly kind: "local";
  readonly local: Local;
  /** The block or module in force where it is bound. Items of deeper blocks shadow it. */
  readonly module: Module;
  /** How many constant expressions enclose it. */
  readonly constDepth: number;
}

/**
 * The latest of `candidates` that a name with this context can see: one that the same expansion wrote, or else one that
 * was visible where the macro was defined.
 */
export function latestVisible<Entry extends Hygienic>(candidates: readonly Entry[], ctx: SyntaxContext): Entry | null {
  for (let limit = Infinity;; ctx = ctx.parent) {
    ctx = hygieneOf(ctx);
    for (let index = candidates.length - 1; index >= 0; index--) {
      const candidate = candidates[index]!;
      if (candidate.id < limit && isSameHygiene(candidate.ctx, ctx)) return candidate;
    }
    if (!ctx.parent) return null;
    limit = Math.min(limit, (ctx.expansion!.macro as Macro).definedAt);
  }
}

export class Variables {
  /** Names stay as keys after their variables go out of scope. */
  readonly byName: Map<string, Variable[]> = new Map();
  readonly stack: Variable[] = [];

  declare(variable: Variable): void {
    this.stack.push(variable);
    append(this.byName, variable.local.name, variable);
  }

  /** Ends the scope of all but the first `count`. */
  truncate(count: number): void {
    while (this.stack.length > count) this.byName.get(this.stack.pop()!.local.name)!.pop();
  }

  find(name: ast.Ident): Variable | null {
    const candidates = this.byName.get(name.name);
    return candidates ? latestVisible(candidates, name.span.ctx) : null;
  }
}
