// Resolves items: first the signature, then on demand the body.
import { isStackOverflow, unsupported } from "../../diagnostics/mod.ts";
import type { ConstDef, FnDef, ItemDef, StaticDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { type ast, parseBlock, parseExpression } from "../syntax/mod.ts";
import { asyncBody, deferPatterns } from "./async_body.ts";
import type { CrateState } from "./crate_state.ts";
import { stateOf } from "./items.ts";
import { broken } from "./modules.ts";
import { AS_TRAIT, resolvePath } from "./paths.ts";
import { bindParameters, nameParameters } from "./patterns.ts";
import { resolveBounds } from "./type_syntax.ts";
import { Walker } from "./walker.ts";

const prologues = sessionCache<ItemDef, readonly ast.Statement[]>();

export function resolveSignature(def: ItemDef): void {
  const state = stateOf(def);
  if (state.hasSignature) return;
  state.hasSignature = true;
  const { crate } = state.rib.module;
  if (def.kind === "adt" && crate.deferrals) crate.typesInUse.push(def);
  const walker = new Walker(def);
  const { item } = def;
  const taint = state.taint && broken(state.taint);
  if ("generics" in item) resolveGenerics(walker, item.generics);
  switch (item.kind) {
    case "fn":
      for (const param of item.params) param.type = walker.type(param.type);
      item.output = taint ?? (item.output && walker.type(item.output));
      if (item.body && item.isAsync) prologues(def.crate.session).set(def, deferPatterns(item.params));
      if (item.body) bindParameters(walker, item.params);
      else nameParameters(item.params);
      state.parameters = walker.variables.stack;
      break;
    case "const":
    case "static":
      item.type = taint ?? walker.type(item.type);
      break;
    case "type":
      resolveBounds(walker, item.bounds);
      item.type = taint ?? (item.type && walker.type(item.type));
      break;
    case "trait":
      resolveBounds(walker, item.supertraits);
      break;
    case "impl":
      if (item.trait) resolvePath(walker, item.trait, AS_TRAIT);
      item.selfType = walker.type(item.selfType);
      break;
    default:
      for (const variant of item.variants) {
        for (const field of variant.fields) field.type = walker.type(field.type);
        if (variant.discriminant) walker.constArg(variant.discriminant);
      }
  }
}

function resolveGenerics(walker: Walker, { params, predicates }: ast.Generics): void {
  for (const param of params) {
    if (param.kind === "type") {
      resolveBounds(walker, param.bounds);
      param.default &&= walker.type(param.default);
    } else {
      param.type = walker.type(param.type);
      if (param.default) walker.constArg(param.default);
    }
  }
  for (const predicate of predicates) {
    predicate.type = walker.type(predicate.type);
    resolveBounds(walker, predicate.bounds);
  }
}

export function resolveBody(def: FnDef | ConstDef | StaticDef): ast.Expr | null {
  const state = stateOf(def);
  if (state.body !== undefined) return state.body;
  resolveSignature(def);
  const parsed = state.taint ? broken(state.taint) : parseBody(def);
  if (!parsed) return state.body = null;
  const walker = new Walker(def);
  for (const variable of state.parameters ?? []) walker.variables.declare(variable);
  return state.body = walker.expr(parsed);
}

/** For a caller near the top of the stack, which must get to the other items even if this one is too deep. */
export function resolveBodyApart(def: FnDef | ConstDef | StaticDef): void {
  try {
    resolveBody(def);
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown;
    const diagnostic = unsupported(def.span, "nesting this deep");
    stateOf(def).body = broken(diagnostic);
    // The part that was not reached may hold impls.
    (def.crate as CrateState).blindedBy ??= diagnostic;
  }
}

function parseBody(def: FnDef | ConstDef | StaticDef): ast.Expr | null {
  const { item } = def;
  if (item.kind !== "fn") return item.value && parseExpression(item.value, item.span);
  if (!item.body) return null;
  const block = parseBlock(item.body);
  if (item.isAsync) return asyncBody(block, prologues(def.crate.session).get(def) ?? []);
  return { kind: "block", span: block.span, block, label: null, isUnsafe: false };
}
