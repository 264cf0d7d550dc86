// Paths, types and patterns as the message of a failed `assert!` shows them.
import type { SourceMap, Span } from "../../diagnostics/mod.ts";
import {
  type Expr,
  type Ident,
  type MacroCall,
  MAX_NESTING,
  type Path,
  type PathSegment,
  type Pattern,
  type TokenTree,
  type Type,
} from "../syntax/mod.ts";
import { LineFiller } from "./line_filler.ts";
import { TokenPrinter } from "./print_tokens.ts";

export abstract class TypePrinter {
  readonly out = new LineFiller();
  readonly #tokens = new TokenPrinter(this.out);

  constructor(readonly sources: SourceMap) {}

  abstract expr(expr: Expr): void;

  /** For syntax that is rare in a condition: what was written, on one line. */
  source(span: Span): void {
    this.out.text(this.sources.textOf(span).replace(/\s+/g, " "));
  }

  name({ name, span }: Ident): void {
    this.out.text((span as Partial<TokenTree>).kind === "rawIdent" ? `r#${name}` : name);
  }

  /** Text, then a possible line break. */
  word(text: string): void {
    this.out.text(text);
    this.out.space();
  }

  list<T>(opening: string, elements: readonly T[], print: (element: T) => void, closing: string): void {
    this.out.text(opening);
    this.out.open(0);
    elements.forEach((element, index) => {
      if (index > 0) this.word(",");
      print(element);
    });
    this.out.close();
    this.out.text(closing);
  }

  macro(call: MacroCall): void {
    this.path(call.path, false);
    this.out.text(call.args.text === "{" ? "! " : "!");
    this.#tokens.group({ ...call.args, trees: call.args.trees, isOpenJoint: false }, MAX_NESTING / 2);
  }

  path(path: Path, hasColons: boolean): void {
    if (path.qualifier) {
      this.out.text("<");
      this.type(path.qualifier.type);
      if (path.qualifier.trait) {
        this.out.space();
        this.word("as");
        this.path(path.qualifier.trait, false);
      }
      this.out.text(">");
    }
    path.segments.forEach((segment, index) => {
      if (index > 0 || path.isGlobal || path.qualifier) this.out.text("::");
      this.segment(segment, hasColons);
    });
  }

  segment(segment: PathSegment, hasColons: boolean): void {
    this.name(segment);
    const generic = segment.args;
    if (!generic) return;
    if (hasColons) this.out.text("::");
    if (generic.constraints.length > 0) return this.source(generic.span);
    this.list("<", [...generic.lifetimes, ...generic.args], (argument) => {
      if (!("kind" in argument)) this.name(argument);
      else if (argument.kind === "const") this.expr(argument.expr);
      else this.type(argument);
    }, ">");
  }

  type(type: Type): void {
    const out = this.out;
    out.open(0);
    if (type.kind === "path") this.path(type.path, false);
    else if (type.kind === "macro") this.macro(type.call);
    else if (type.kind === "tuple") {
      this.list("(", type.elements, (element) => this.type(element), type.elements.length === 1 ? ",)" : ")");
    } else if (type.kind === "ref" || type.kind === "ptr") {
      if (type.kind === "ptr") out.text(type.isMut ? "*mut " : "*const ");
      else out.text(`&${type.lifetime ? `${type.lifetime.name} ` : ""}${type.isMut ? "mut " : ""}`);
      this.type(type.pointee);
    } else if (type.kind === "slice" || type.kind === "array") {
      out.text("[");
      this.type(type.element);
      if (type.kind === "array") {
        this.word(";");
        this.expr(type.length.expr);
      }
      out.text("]");
    } else this.source(type.span);
    out.close();
  }

  pattern(pattern: Pattern): void {
    const print = (inner: Pattern): void => this.pattern(inner);
    switch (pattern.kind) {
      case "value":
        return this.expr(pattern.expr);
      case "path":
        return this.path(pattern.path, true);
      case "tupleStruct":
        this.path(pattern.path, true);
        return this.list("(", pattern.elements, print, ")");
      case "tuple":
        return this.list("(", pattern.elements, print, pattern.elements.length === 1 ? ",)" : ")");
      case "slice":
        return this.list("[", pattern.elements, print, "]");
      case "or":
        return pattern.alternatives.forEach((alternative, index) => {
          if (index > 0) this.word(" |");
          print(alternative);
        });
      default:
        return this.source(pattern.span);
    }
  }
}
