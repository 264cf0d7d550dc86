// `cfg` predicates, and the `cfg` and `cfg_attr` attributes.
import { joinSpans, type Span } from "../../diagnostics/mod.ts";
import {
  type Attribute,
  FaultToken,
  isDelimited,
  type Meta,
  metaList,
  metaString,
  nightly,
  parseAttribute,
  readMeta,
  splitAtCommas,
  syntaxError,
  type Trees,
} from "../syntax/mod.ts";

/** Its entries are `name` or `name="value"`, with the value unescaped. */
export type CfgSet = ReadonlySet<string>;

/** Expands `cfg_attr`; null if a `cfg` is false. Throws a `Failure` if either is malformed. */
export function configure(attrs: readonly Attribute[], cfg: CfgSet): readonly Attribute[] | null {
  if (!attrs.some(isConditional)) return attrs;
  const kept: Attribute[] = [];
  return attrs.every((attribute) => apply(attribute, cfg, kept)) ? kept : null;
}

function isConditional(attribute: Attribute): boolean {
  return attribute.name === "cfg" || attribute.name === "cfg_attr";
}

function apply(attribute: Attribute, cfg: CfgSet, kept: Attribute[]): boolean {
  if (!isConditional(attribute)) {
    kept.push(attribute);
    return true;
  }
  const { name, args: [list], span, isInner } = attribute;
  if (!list || !isDelimited(list)) throw syntaxError(span, `\`${name}\` needs a condition in parentheses`, "E0539");
  if (name === "cfg") return evaluateCfg(list.trees, span, cfg);
  const [condition = [], ...parts] = splitAtCommas(list.trees);
  if (!evaluateCfg(condition, span, cfg)) return true;
  return parts.every((part) => apply(parseAttribute(part, spanOf(part, span), isInner), cfg, kept));
}

function spanOf(trees: Trees, whole: Span): Span {
  return trees.length > 0 ? joinSpans(trees[0]!, trees.at(-1)!) : whole;
}

/** `trees` hold one predicate, and perhaps a comma. */
export function evaluateCfg(trees: Trees, whole: Span, cfg: CfgSet): boolean {
  const parts = splitAtCommas(trees);
  if (parts.length !== 1) throw syntaxError(whole, "expected exactly one condition", "E0805");
  return holds(readMeta(parts[0]!, spanOf(parts[0]!, whole)), cfg);
}

function holds(predicate: Meta, cfg: CfgSet): boolean {
  const { name, args, span } = predicate;
  if (args[0] instanceof FaultToken) throw args[0].failure;
  if (name === "" || name.includes("::")) throw syntaxError(span, "a condition starts with a plain name", "E0539");
  if (args.length === 0) return name === "true" || (name !== "false" && cfg.has(name));
  const operands = args.length === 1 ? metaList(predicate) : null;
  if (!operands) {
    const value = metaString(predicate);
    if (value === null) throw syntaxError(span, `expected \`${name} = "text"\``, "E0539");
    return cfg.has(`${name}="${value}"`);
  }
  if (name === "version" || name === "target") throw nightly(span, `\`cfg(${name}(…))\``);
  if (name !== "all" && name !== "any" && name !== "not") {
    throw syntaxError(span, `\`${name}\` is not \`all\`, \`any\` or \`not\``, "E0537");
  }
  const results = operands.map((operand) => holds(operand, cfg));
  if (name === "not" && results.length !== 1) throw syntaxError(span, "`not` takes exactly one condition", "E0805");
  return name === "any" ? results.includes(true) : name === "all" ? !results.includes(false) : !results[0];
}
