import type { Ident, UseTree } from "./ast.ts";
import { syntaxError } from "./cursor.ts";
import { isSegmentName } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import { parsePath } from "./paths.ts";

export function parseUseTree(p: Parser): UseTree {
  const start = p.token;
  let isGlobal = p.eat("::");
  let prefix: Ident[] = [];
  let kind: UseTree["kind"] = "single";
  let children: UseTree[] = [];
  do {
    if (p.eat("*")) kind = "glob";
    else if (p.is("{")) {
      kind = "nested";
      p.descend();
      children = p.list(parseUseTree);
      p.depth--;
    } else if (p.fragment() && prefix.length === 0) {
      const path = parsePath(p, "module");
      if (path.qualifier || path.segments.some((segment) => segment.args)) {
        throw syntaxError(path.span, "an import cannot have generic arguments");
      }
      isGlobal ||= path.isGlobal;
      prefix = path.segments;
    } else if (isSegmentName(p.token)) prefix.push(p.word());
    else throw p.expected("a name, `*` or `{`");
  } while (kind === "single" && p.eat("::"));
  const rename = kind === "single" ? parseRename(p) : null;
  return { isGlobal, prefix, kind, rename, children, span: p.spanFrom(start) };
}

export function parseRename(p: Parser): Ident | null {
  if (!p.eat("as")) return null;
  return p.is("_") ? p.word() : p.name();
}
