// What `break` and `continue` refer to.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import type { Context } from "./crate_state.ts";
import { type Hygienic, latestVisible } from "./locals.ts";
import { broken } from "./modules.ts";

type Jump = Extract<ast.Expr, { kind: "break" | "continue" }>;

export interface Enclosure extends Hygienic {
  readonly kind: "loop" | "condition" | "block" | "closure" | "constant";
  readonly label: string | null;
  /** Null for what no jump may leave. */
  readonly target: ast.Breakable | null;
}

export function breakable(context: Context, kind: "loop" | "condition" | "block", target: ast.Breakable): Enclosure {
  const { label } = target;
  return { kind, id: context.nextId(), label: label?.name ?? null, ctx: (label ?? target).span.ctx, target };
}

export function barrier(context: Context, kind: "closure" | "constant", span: Span): Enclosure {
  return { kind, id: context.nextId(), label: null, ctx: span.ctx, target: null };
}

export function resolveJump(enclosures: readonly Enclosure[], jump: Jump): ast.Expr {
  const found = jump.label ? labelled(enclosures, jump.label) : innermostLoop(enclosures, jump);
  if ("level" in found) return broken(found);
  if (jump.kind === "continue" && found.kind === "block") {
    return broken(error("E0696", jump.span, "`continue` needs a loop, but this label is on a block"));
  }
  if (jump.kind === "break" && jump.value && (found.kind === "while" || found.kind === "for")) {
    return broken(error("E0571", jump.span, `a \`${found.kind}\` loop has no value, so \`break\` cannot give one`));
  }
  jump.target = found;
  return jump;
}

function labelled(enclosures: readonly Enclosure[], { name, span }: ast.Ident): ast.Breakable | Diagnostic {
  const found = latestVisible(enclosures.filter((enclosure) => enclosure.label === name), span.ctx);
  if (!found) return error("E0426", span, `there is no label \`${name}\` around this place`);
  const between = enclosures.find((enclosure) => enclosure.id > found.id && !enclosure.target);
  if (!between) return found.target!;
  return error("E0767", span, `the label \`${name}\` is outside this ${between.kind}, which no jump can leave`);
}

function innermostLoop(enclosures: readonly Enclosure[], { kind, span }: Jump): ast.Breakable | Diagnostic {
  const innermost = enclosures.at(-1);
  switch (innermost?.kind) {
    case "loop":
      return innermost.target!;
    case "condition":
      return error("E0590", span, `\`${kind}\` needs a label in the condition of a \`while\` loop`);
    case "block":
      return error("E0695", span, `\`${kind}\` needs a label inside a labelled block`);
    case "closure":
      return error("E0267", span, `\`${kind}\` cannot leave a closure or an \`async\` block`);
    default:
      return error("E0268", span, `\`${kind}\` is not inside a loop`);
  }
}
