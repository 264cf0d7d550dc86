// A hover as Markdown or as plain text. What comes from the user's program stands only inside code blocks.
import { counted, PLAIN, printableLines } from "../diagnostics/mod.ts";
import type { Insight } from "../jobs/editor/mod.ts";
import { layoutTable } from "../jobs/mod.ts";

interface Parts {
  readonly code: string;
  readonly language: "rust" | "text";
  readonly remark?: string;
}

function partsOf(insight: Insight): Parts {
  if (insight.kind === "layout") {
    return { code: `${layoutTable(insight.layout, PLAIN)}\nfor ${insight.target}`, language: "text" };
  }
  if (insight.kind === "none") {
    return {
      code: `kiln has no ${insight.isType ? "layout" : "value"} for ${insight.name}: ${insight.reason}`,
      language: "text",
    };
  }
  const { name, type, value, hex, size, steps, isTooLong } = insight;
  const facts = [
    counted(size, "byte"),
    ...steps === null ? [] : [counted(steps, "step")],
    ...isTooLong ? ["more than rustc allows (`long_running_const_eval`)"] : [],
  ];
  return { code: `${name}: ${type} = ${value}${hex ? ` (${hex})` : ""}`, language: "rust", remark: facts.join(", ") };
}

export function hoverText(insight: Insight, isMarkdown: boolean): string {
  const { code, language, remark } = partsOf(insight);
  const text = printableLines(code);
  const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return [isMarkdown ? `${fence}${language}\n${text}\n${fence}` : text, remark ?? []].flat().join("\n");
}
