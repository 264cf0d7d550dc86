// One use of a built-in macro, and the ways in which such macros read their arguments.
import {
  type Edition,
  Failure,
  type SourceFile,
  type SourceMap,
  type Span,
  unsupported,
} from "../../diagnostics/mod.ts";
import {
  type Expr,
  type Group,
  type MacroCall,
  parseExpression,
  Parser,
  syntaxError,
  type TokenTree,
  valueToken,
} from "../syntax/mod.ts";
import type { CfgSet } from "./cfg.ts";
import { builtinSpan, type ExpansionSite, MAX_EXPANSIONS } from "./expansion.ts";
import { takeExpression } from "./fragments.ts";
import { type Quote, quoteAt } from "./quote.ts";

/** What built-in macros need from the place where they are called. */
export interface MacroHost {
  readonly sources: SourceMap;
  readonly cfg: CfgSet;
  /** Of the calling crate. */
  readonly edition: Edition;
  /** Resolves and expands a call among the arguments, one step. Throws a `Failure`. */
  expand(call: MacroCall, depth: number): Group;
  /** How many calls the crate has had expanded as arguments of built-in macros, with this one. */
  countEagerCall(): number;
  /** `path` is relative to the folder of `from`. Throws a `Failure` at `span`. */
  readBytes(path: string, from: SourceFile, span: Span): Uint8Array;
  readSource(path: string, from: SourceFile, span: Span): SourceFile;
  env(name: string): string | undefined;
  modulePath(): string;
  macroPath(path: string): string;
}

export class BuiltinCall {
  /** The span of the tokens that the macro writes. */
  readonly at: Span;
  readonly quote: Quote;

  constructor(readonly name: string, readonly call: MacroCall, readonly site: ExpansionSite, readonly host: MacroHost) {
    this.at = builtinSpan(`${name}!`, call.span, site);
    this.quote = quoteAt(this.at);
  }

  literal(value: string | Uint8Array): TokenTree {
    return valueToken(value, this.at);
  }

  /** A skimming parser at the start of the arguments. */
  parser(): Parser {
    return new Parser(this.call.args.trees, this.call.args, true);
  }

  /** The arguments as `expr` fragments. */
  expressions(least: number, most: number): Group[] {
    const args = this.parser().elements(takeExpression, []);
    if (args.length >= least && args.length <= most) return args;
    const count = least === most ? `${least}` : `${least} or ${most}`;
    throw syntaxError(this.call.span, `\`${this.name}!\` takes ${count} argument${most === 1 ? "" : "s"}`);
  }

  /** Parses an argument, and expands it for as long as it is a macro call. */
  expanded(argument: Group): Expr {
    let expr = parseExpression(argument.trees, argument);
    for (let depth = this.site.depth + 1; expr.kind === "macro"; depth++) {
      if (this.host.countEagerCall() > MAX_EXPANSIONS) {
        throw new Failure(unsupported(expr.span, `more than ${MAX_EXPANSIONS} macro calls inside built-in macros`));
      }
      const output = this.host.expand(expr.call, depth);
      expr = parseExpression(output.trees, output, true);
    }
    if (expr.kind === "broken") throw new Failure(expr.diagnostic);
    return expr;
  }

  text(argument: Group): string {
    const expr = this.expanded(argument);
    if (expr.kind === "literal" && expr.literal.kind === "str") return expr.literal.value;
    throw syntaxError(expr.span, `\`${this.name}!\` needs a string literal here`);
  }

  soleText(): string {
    return this.text(this.expressions(1, 1)[0]!);
  }
}
