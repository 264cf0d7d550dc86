// The lint `inline_const_pattern`.
import { type Diagnostic, warning } from "../../../diagnostics/mod.ts";
import type { BodyOwner } from "../../defs.ts";
import { displayTy } from "../../types/mod.ts";
import { walkBody } from "../walk_body.ts";
import { applyLintLevel } from "./levels.ts";

/** For one body, without those nested in it. */
export function blockPatternLints(owner: BodyOwner): Diagnostic[] {
  const lints: Diagnostic[] = [];
  walkBody(owner, () => {}, ({ kind, ty, span }) => {
    if (kind !== "inlineConst") return;
    const name = lints.length === 0 ? "VALUE" : `VALUE_${lints.length + 1}`;
    const block = owner.crate.session.sources.textOf(span).replace(/^const\s*/, "");
    const message = `for rustc, declare \`const ${name}: ${displayTy(ty)} = ${block};\` and match on its name`;
    const lint = warning("inline_const_pattern", span, "rustc does not accept a `const` block as a pattern", {
      notes: [{ level: "help", message, span, replacement: name }],
    });
    const leveled = applyLintLevel(lint, owner);
    if (leveled) lints.push(leveled);
  });
  return lints;
}
