// The state of a parse, and the re-entry points by which the modules of the grammar reach each other.
import { error, NO_SPAN, type Span } from "../../diagnostics/mod.ts";
import type { Block, Bound, Broken, Expr, Type } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { parseOperators } from "./expressions.ts";
import { MAX_NESTING, MAX_PARSED_TOKENS, nestingFailure, sizeFailure } from "./limits.ts";
import { parseBraces } from "./statements.ts";
import type { Group, Trees } from "./token.ts";
import { parseAnyType, parseBounds } from "./types.ts";

const SKIMMED: Broken = { kind: "broken", diagnostic: error(null, NO_SPAN, "skimmed"), span: NO_SPAN };

/** Parses one level of token trees; each group gets a parser of its own. Faults are thrown as `Failure`s. */
export class Parser extends Cursor {
  constructor(
    trees: Trees,
    whole: Span,
    /** Set to find only where a macro's argument ends. Groups are then stepped over, so the tree made is of no use. */
    readonly isSkimming = false,
    public depth = 0,
    /** Shared by a whole parse: macros can put one group in many places, and so make a small input vast. */
    readonly budget = { tokens: MAX_PARSED_TOKENS },
  ) {
    super(trees, whole);
  }

  /** Steps over the current group, and returns a parser for its contents. */
  enter(): Parser {
    const group = this.next() as Group;
    const trees = group.trees;
    if ((this.budget.tokens -= trees.length) < 0) throw sizeFailure(group);
    return new Parser(trees, group, this.isSkimming, this.depth, this.budget);
  }

  /** Parses all that the current group holds. */
  within<T>(parse: (inner: Parser) => T): T | Broken {
    if (this.isSkimming) {
      this.next();
      return SKIMMED;
    }
    const inner = this.enter();
    const result = parse(inner);
    inner.expectEnd();
    return result;
  }

  /** Parses the current group as a list separated by commas. */
  list<T>(parse: (inner: Parser) => T): T[] {
    if (!this.isSkimming) return this.enter().elements(parse, []);
    this.next();
    return [];
  }

  /** Appends the rest of this level, separated by commas, to `elements`. */
  elements<T>(parse: (inner: Parser) => T, elements: T[]): T[] {
    while (!this.atEnd()) {
      elements.push(parse(this));
      if (!this.eat(",")) this.expectEnd("`,` or the end of the list");
    }
    return elements;
  }

  /** Counts a level of recursion; the caller decrements `depth` when it returns. */
  descend(): void {
    if (++this.depth > MAX_NESTING) throw nestingFailure(this.here());
  }

  /** `restrictions` are those of restrictions.ts; only operators that bind tighter than `precedence` are taken. */
  expression(restrictions = 0, precedence = 0): Expr {
    return parseOperators(this, restrictions, precedence);
  }

  /** Parses the current group as expressions. It bypasses `expression`, as each level of nesting pays for a frame. */
  expressionList(): Expr[] {
    return this.list(parseOperators);
  }

  block(): Block {
    return parseBraces(this);
  }

  type(allowsPlus = true): Type {
    return parseAnyType(this, allowsPlus);
  }

  bounds(): Bound[] {
    return parseBounds(this, true);
  }
}
