const LINE_WIDTH = 96;
const INDENT = "    ";
/** Elements up to this long share lines. */
const SHORT_ELEMENT = 40;

function indent(text: string): string {
  return INDENT + text.replaceAll("\n", `\n${INDENT}`);
}

export function block(...lines: string[]): string {
  return `{\n${indent(lines.join("\n"))}\n}`;
}

/** A comma-separated list: on one line if it fits, and else indented. With `packs`, short elements share lines. */
export function delimited(open: string, elements: readonly string[], close: string, packs = false): string {
  const length = elements.reduce((sum, element) => sum + element.length + 2, open.length);
  if (length <= LINE_WIDTH && !elements.some((element) => element.includes("\n"))) {
    return open + elements.join(", ") + close;
  }
  const width = packs && elements.every((element) => element.length <= SHORT_ELEMENT) ? LINE_WIDTH : 0;
  const lines: string[] = [];
  for (let start = 0, end = 0; start < elements.length; start = end) {
    let used = elements[end++]!.length + 1;
    while (end < elements.length && (used += elements[end]!.length + 2) <= width) end++;
    lines.push(indent(`${elements.slice(start, end).join(", ")},`));
  }
  return `${open.trimEnd()}\n${lines.join("\n")}\n${close.trimStart()}`;
}
