import { attempt, error, Failure, unsupported } from "../../diagnostics/mod.ts";
import {
  Cursor,
  describeTree,
  END,
  FaultToken,
  type Group,
  type Ident,
  type MacroCall,
  makeGroup,
  nightly,
  syntaxError,
} from "../syntax/mod.ts";
import { beginExpansion, type ExpansionSite, Marker, MAX_EXPANSIONS } from "./expansion.ts";
import { matchRule, type Mismatch } from "./matcher.ts";
import { compilePattern, type RulePattern } from "./rule_pattern.ts";
import { type RuleMemory, Transcriber } from "./transcriber.ts";

interface Rule {
  readonly left: Group;
  readonly right: Group;
  compiled: (RulePattern & RuleMemory) | null;
}

/** A `macro_rules!` definition. Nothing of it is read before it is needed. */
export class MacroRules {
  #rules: Rule[] | Failure | undefined;
  #expansions = 0;
  readonly #output = { tokens: 0 };

  constructor(readonly name: Ident, readonly body: Group) {}

  /** The group that is returned holds the output. Throws a `Failure`. */
  expand(call: MacroCall, site: ExpansionSite): Group {
    const expansion = beginExpansion(`${this.name.name}!`, call.span, this.name.span, site);
    if (++this.#expansions > MAX_EXPANSIONS) {
      throw new Failure(unsupported(call.span, `more than ${MAX_EXPANSIONS} uses of one macro`));
    }
    let closest: Mismatch | undefined;
    for (const rule of this.#readRules()) {
      const compiled = this.#compile(rule);
      const match = matchRule(compiled, call.args);
      if (Array.isArray(match)) {
        const marker = new Marker(expansion);
        const { lo, hi, ctx } = rule.right;
        const trees = new Transcriber(compiled, marker).write(rule.right.trees, match, []);
        return makeGroup("output", trees, { lo, hi, ctx: marker.mark(ctx) });
      }
      if (!closest || match.progress > closest.progress) closest = match;
    }
    throw this.#mismatchFailure(closest!, call);
  }

  /** Throws a `Failure` if the definition is malformed. */
  check(): void {
    for (const rule of this.#readRules()) this.#compile(rule);
  }

  #readRules(): Rule[] {
    const rules = this.#rules ??= attempt(() => splitRules(this.body));
    if (rules instanceof Failure) throw rules;
    return rules;
  }

  #compile(rule: Rule): RulePattern & RuleMemory {
    if (rule.compiled) return rule.compiled;
    const pattern = attempt(() => compilePattern(rule.left));
    if (pattern instanceof Failure) throw this.#rules = pattern;
    const { steps, variables } = pattern;
    return rule.compiled = { steps, variables, mentions: new Map(), output: this.#output };
  }

  #mismatchFailure({ input }: Mismatch, call: MacroCall): Failure {
    if (input.token instanceof FaultToken) return input.token.failure;
    const name = `\`${this.name.name}!\``;
    const message = input.token === END
      ? `the arguments end too soon for any rule of ${name}`
      : `no rule of ${name} accepts ${describeTree(input.token)} here`;
    const span = input.group === call.args && input.trees.length === 0 ? call.span : input.here();
    return new Failure(error(null, span, message, { labels: [{ span: this.name.span, text: "defined here" }] }));
  }
}

function splitRules(body: Group): Rule[] {
  const p = new Cursor(body.trees, body);
  const rules: Rule[] = [];
  while (!p.atEnd()) {
    if (p.is("attr") || p.is("derive") || p.is("unsafe")) throw nightly(p.token, "attribute and derive rules");
    const left = takeGroup(p);
    p.expect("=>");
    rules.push({ left, right: takeGroup(p), compiled: null });
    if (!p.eat(";")) p.expectEnd("`;` after the rule");
  }
  if (rules.length === 0) throw syntaxError(body, "a macro needs at least one rule");
  return rules;
}

function takeGroup(p: Cursor): Group {
  if (p.token.kind !== "group") throw p.expected("`(`, `[` or `{`");
  return p.next() as Group;
}
