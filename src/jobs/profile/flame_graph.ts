// A profile as an SVG flame graph without scripts: constants at the bottom, and widths by steps.
import { printable } from "../../diagnostics/mod.ts";
import { type CallTree, shortPath } from "./summary.ts";

const WIDTH = 1200;
const MARGIN = 10;
const HEADER = 56;
const ROW = 20;
/** Of the 12-pixel monospace font. */
const CHARACTER_WIDTH = 7.3;
const NARROWEST_BOX = 0.3;

interface Box {
  readonly tree: CallTree;
  readonly x: number;
  readonly width: number;
  readonly depth: number;
}

function escapeXml(text: string): string {
  return printable(text).replace(/[\ufffe\uffff]/g, "\ufffd").replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Blue for constants, grey for the library and warm for the rest; a name always gets the same shade. */
function colorOf({ tree, depth }: Box): string {
  const shade = [...tree.name].reduce((hash, character) => (hash * 31 + character.codePointAt(0)!) % 61, 0);
  const [red, green, blue] = depth === 0
    ? [120 + shade, 175 + shade / 2, 240]
    : tree.isLibrary
    ? [185 + shade / 2, 185 + shade / 2, 185 + shade / 2]
    : [250, 150 + shade, 90 + shade / 2];
  return `rgb(${[red, green, blue].map(Math.round)})`;
}

/** The end of a path says more than its start. */
function labelOf({ tree, width }: Box): string {
  const room = Math.floor((width - 6) / CHARACTER_WIDTH);
  const characters = [...printable(tree.name)];
  if (characters.length <= room) return tree.name;
  return room < 3 ? "" : `…${characters.slice(1 - room).join("")}`;
}

function drawBox(box: Box, height: number, total: number): string {
  const { tree: { name, file, line, steps, milliseconds }, x, width, depth } = box;
  const y = height - MARGIN - (depth + 1) * ROW;
  const share = (100 * steps / total).toFixed(1);
  const title = `${name}${file ? ` (${shortPath(file)}:${line})` : ""}: ${steps} steps, ${share}%, ${
    milliseconds.toFixed(2)
  } ms`;
  const label = labelOf(box);
  return `<g><title>${escapeXml(title)}</title>` +
    `<rect x="${x.toFixed(2)}" y="${y}" width="${width.toFixed(2)}" height="${ROW}" fill="${colorOf(box)}" ` +
    `stroke="white" stroke-width="${Math.min(1, width / 4).toFixed(2)}"/>` +
    `${label && `<text x="${(x + 4).toFixed(2)}" y="${y + 14}">${escapeXml(label)}</text>`}</g>`;
}

export function flameGraph(constants: readonly CallTree[]): string {
  const total = constants.reduce((sum, { steps }) => sum + steps, 0);
  const boxes: Box[] = [];
  const place = (trees: readonly CallTree[], x: number, depth: number): void => {
    for (const tree of trees) {
      const width = tree.steps / total * (WIDTH - 2 * MARGIN);
      if (!(width >= NARROWEST_BOX)) return;
      boxes.push({ tree, x, width, depth });
      place(tree.callees, x, depth + 1);
      x += width;
    }
  };
  place(constants, MARGIN, 0);
  const height = HEADER + MARGIN + ROW * boxes.reduce((rows, { depth }) => Math.max(rows, depth + 1), 0);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" ` +
    'font-family="monospace" font-size="12">',
    '<rect width="100%" height="100%" fill="white"/>',
    `<text x="${MARGIN}" y="24" font-size="16">Compile-time evaluation: ${total.toLocaleString("en-US")} steps</text>`,
    `<text x="${MARGIN}" y="42" fill="#555">Width is steps: calls and loop turns. ` +
    "Constants are blue, functions orange, the standard library grey. Hover for figures.</text>",
    ...boxes.map((box) => drawBox(box, height, total)),
    "</svg>\n",
  ].join("\n");
}
