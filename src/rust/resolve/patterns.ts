// Resolves patterns: tells constants from bindings, and gives each binding its variable.
import { type Diagnostic, error } from "../../diagnostics/mod.ts";
import { isSameHygiene } from "../expand/mod.ts";
import { type ast, parsePattern } from "../syntax/mod.ts";
import { lexicalBlindness } from "./blindness.ts";
import type { Variable } from "./locals.ts";
import { lookupInPreludes, lookupLexically } from "./lookup.ts";
import { blindnessDiagnostic, describe } from "./misses.ts";
import { broken, VALUES } from "./modules.ts";
import { AS_STRUCT, AS_TUPLE_PATTERN, AS_UNIT_PATTERN, resolvePath } from "./paths.ts";
import type { Walker } from "./walker.ts";

type BindingPattern = Extract<ast.Pattern, { kind: "binding" }>;

/** The variables of one pattern, or of one list of parameters. */
class Bindings {
  /** In any alternative. */
  readonly all: Variable[] = [];
  /** In the alternative being resolved. */
  readonly current: Variable[] = [];
  /** How many of `current` belong to earlier parameters. */
  earlierParameters = 0;

  constructor(readonly isRefutable: boolean) {}
}

/** Resolves a pattern, and brings its variables into scope. */
export function bindPattern(walker: Walker, pattern: ast.Pattern, isRefutable: boolean): ast.Pattern {
  const bindings = new Bindings(isRefutable);
  const resolved = resolvePattern(walker, pattern, bindings);
  for (const variable of bindings.all) walker.variables.declare(variable);
  return resolved;
}

export function bindParameters(walker: Walker, parameters: readonly { pattern: ast.Pattern }[]): void {
  const bindings = new Bindings(false);
  for (const parameter of parameters) {
    bindings.earlierParameters = bindings.current.length;
    parameter.pattern = resolvePattern(walker, parameter.pattern, bindings);
  }
  for (const variable of bindings.all) walker.variables.declare(variable);
}

/** Without a body, a parameter's name means nothing and may clash with any other. */
export function nameParameters(parameters: readonly ast.Param[]): void {
  for (const { pattern } of parameters) if (pattern.kind === "binding") pattern.local = pattern.name;
}

function resolvePattern(walker: Walker, pattern: ast.Pattern, bindings: Bindings): ast.Pattern {
  switch (pattern.kind) {
    case "binding":
      return resolveName(walker, pattern, bindings);
    case "value":
      pattern.expr = walker.expr(pattern.expr);
      break;
    case "range":
      pattern.start &&= walker.expr(pattern.start);
      pattern.end &&= walker.expr(pattern.end);
      break;
    case "path":
      resolvePath(walker, pattern.path, AS_UNIT_PATTERN);
      break;
    case "tupleStruct":
    case "tuple":
    case "slice":
      if (pattern.kind === "tupleStruct") resolvePath(walker, pattern.path, AS_TUPLE_PATTERN);
      pattern.elements = pattern.elements.map((element) => resolvePattern(walker, element, bindings));
      break;
    case "struct":
      resolvePath(walker, pattern.path, AS_STRUCT);
      pattern.fields = pattern.fields.filter((field) => {
        const active = walker.isActive(field.attrs, field.pattern.span);
        if (active) field.pattern = active === true ? resolvePattern(walker, field.pattern, bindings) : active;
        return active;
      });
      break;
    case "ref":
      pattern.inner = resolvePattern(walker, pattern.inner, bindings);
      break;
    case "or":
      return resolveAlternatives(walker, pattern, bindings);
    case "macro": {
      const expanded = walker.expand(
        pattern.call,
        (out) => resolvePattern(walker, parsePattern(out.trees, out), bindings),
      );
      return expanded.kind === "broken" ? resolvePattern(walker, expanded, bindings) : expanded;
    }
    case "broken":
      walker.brokenPattern ??= pattern;
      break;
  }
  return pattern;
}

function resolveAlternatives(walker: Walker, pattern: ast.Pattern & { kind: "or" }, bindings: Bindings): ast.Pattern {
  const { alternatives } = pattern;
  const before = bindings.current.length;
  const bound = alternatives.map((alternative, index) => {
    alternatives[index] = resolvePattern(walker, alternative, bindings);
    return bindings.current.splice(before);
  });
  let fault: ast.Pattern | undefined;
  for (const variable of new Set(bound.flat())) {
    bindings.current.push(variable);
    const lacking = alternatives[bound.findIndex((variables) => !variables.includes(variable))];
    if (!lacking) continue;
    const labels = [{ span: variable.local.span, text: "bound here" }];
    const message = `\`${variable.local.name}\` is not bound in every alternative`;
    fault ??= walker.brokenPattern ??
      broken(error("E0408", lacking.span, message, { label: "not bound here", labels }));
  }
  return fault ?? pattern;
}

function resolveName(walker: Walker, pattern: BindingPattern, bindings: Bindings): ast.Pattern {
  const { name, span } = pattern;
  const meaning = meaningOf(walker, pattern, bindings.isRefutable);
  if (meaning === "path") {
    const segments = [{ name: name.name, span: name.span, args: null }];
    const path = { qualifier: null, isGlobal: false, segments, span, resolution: null, scope: null };
    return resolvePattern(walker, { kind: "path", span, path }, bindings);
  }
  const variable = variableFor(walker, name, bindings);
  const repeat = bindings.current.indexOf(variable);
  if (repeat < 0) bindings.current.push(variable);
  pattern.local = variable.local;
  pattern.subpattern &&= resolvePattern(walker, pattern.subpattern, bindings);
  if (meaning !== "variable") return broken(meaning);
  if (repeat < 0) return pattern;
  const [code, where] = repeat < bindings.earlierParameters ? ["E0415", "parameter list"] : ["E0416", "pattern"];
  const labels = [{ span: variable.local.span, text: "first bound here" }];
  return broken(error(code, name.span, `\`${name.name}\` is bound twice in this ${where}`, { labels }));
}

function variableFor(walker: Walker, { name, span }: ast.Ident, bindings: Bindings): Variable {
  const { ctx } = span;
  const known = bindings.all.find((variable) => variable.local.name === name && isSameHygiene(variable.ctx, ctx));
  if (known) return known;
  const { constDepth, rib: { module } } = walker;
  const id = walker.crate.context.nextId();
  const variable: Variable = { kind: "local", id, ctx, local: { name, span }, module, constDepth };
  bindings.all.push(variable);
  return variable;
}

function meaningOf(walker: Walker, pattern: BindingPattern, isRefutable: boolean): "variable" | "path" | Diagnostic {
  const { rib, crate } = walker;
  const { name, span } = pattern.name;
  // Only a capital makes it likely enough that a name kiln cannot see is a constant.
  const isCapitalised = name[0]! >= "A" && name[0]! <= "Z";
  // Where the pattern must match, a constant would be an error, which is not worth running macros for.
  if (!isCapitalised && (crate.isLibrary || !isRefutable && rib.module.named.deferrals)) return "variable";
  const found = lookupLexically(rib, name, VALUES) ??
    (isCapitalised ? lookupInPreludes(rib.module, name, VALUES) : null);
  const isBare = !pattern.isRef && !pattern.isMut && !pattern.subpattern;
  if (!found) {
    const blindness = isRefutable && isBare && isCapitalised && !crate.isLibrary ? lexicalBlindness(rib) : null;
    return blindness ? blindnessDiagnostic(blindness, pattern.name) : "variable";
  }
  if ("generic" in found && found.isOutOfReach) return "variable";
  const target = "generic" in found ? found.generic : found.target;
  if (target.kind === "fn") return "variable";
  if (target.kind === "broken") return isBare && isCapitalised ? "path" : "variable";
  const isConstant = target.kind === "variant" ? target.item.shape === "unit" : target.kind !== "static";
  if (isBare && isConstant) return "path";
  return error("E0530", span, `a variable cannot be called \`${name}\`, which is ${describe(target)} here`);
}
