// Method calls: trying each dereference of the receiver, by value and then by reference.
import { type FnDef, libraryName } from "../defs.ts";
import { displayTy, type Expr, fail, isBox, isUnknown, ptrTy, refTy, shallow, sliceTy, type Ty } from "../types/mod.ts";
import { checkArguments } from "./arguments.ts";
import { applyDerefs, derefChain, mutableAutoref } from "./autoderef.ts";
import { borrowLike } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import type { Expectation } from "./expectation.ts";
import { coerceNode, fnItemNode, instantiateSig } from "./nodes.ts";
import { lowerOwnArgs } from "./paths.ts";
import { type Candidate, Probe } from "./probe.ts";

interface Pick {
  readonly candidate: Candidate;
  /** An index into the receiver's steps. */
  readonly step: number;
  /** The type of the method's `self`: the step's type, or a pointer to it. */
  readonly selfTy: Ty;
}

export function checkMethodCall(cx: BodyContext, expr: AstExpr<"methodCall">, expected: Expectation | null): Expr {
  const { method, span } = expr;
  const receiver = cx.check(expr.receiver);
  const chain = derefSteps(cx, receiver);
  if (chain.includes(cx.types.error)) {
    for (const arg of expr.args) cx.check(arg);
    return cx.errorExpr(span);
  }
  const last = chain.at(-1)!;
  const steps = last.kind === "array" ? [...chain, sliceTy(last.args[0])] : chain;
  const probe = new Probe(cx, method, expr.scope!, "method", steps);
  const pick = findPick(probe, steps, chain.length, expr) ??
    (probe.admitPrivate() ? findPick(probe, steps, chain.length, expr) : null);
  if (!pick) {
    if (
      steps[0]!.kind === "infer" && cx.session.resolver.inherentImpls(defaultHead(steps[0]!), method.name).length > 0
    ) {
      fail("E0689", method.span, `\`${method.name}\` needs to know which type this \`${displayTy(steps[0]!)}\` is`);
    }
    throw probe.notFound();
  }

  const def = pick.candidate.member as FnDef;
  if (libraryName(def.parent!) === "Drop") {
    fail("E0040", method.span, "a destructor cannot be called; use `drop(value)`");
  }
  const genericArgs = lowerOwnArgs(cx, def, method, probe.confirm(pick.candidate, pick.selfTy));
  const self = adjustReceiver(cx, receiver, chain, steps[pick.step]!, pick);
  const callee = { ...fnItemNode(cx, def, genericArgs, method.span), writtenArgs: method.args };
  const sig = instantiateSig(cx, def, genericArgs, method.span);
  const countError = { code: "E0061", span: method.span };
  const args = checkArguments(cx, expr.args, { ...sig, inputs: sig.inputs.slice(1) }, expected, countError);
  return { kind: "call", ty: sig.output, span, callee, args: [self, ...args], syntax: "method", nameSpan: method.span };
}

function defaultHead(number: Ty): string {
  return number.kind === "infer" && number.data.sort === "float" ? "f64" : "i32";
}

function derefSteps(cx: BodyContext, receiver: Expr): Ty[] {
  for (;;) {
    const chain: Ty[] = [];
    const last = [...derefChain(cx, cx.known(receiver.ty, receiver.span), receiver.span, chain)].at(-1)!;
    if (!isUnknown(last)) return chain;
    if (cx.known(last, receiver.span).kind === "error") return [cx.types.error];
  }
}

/** Older editions keep `array.into_iter()` and `boxed_slice.into_iter()` iterating by reference. */
function hidesIntoIter(ty: Ty, { method }: AstExpr<"methodCall">): boolean {
  if (method.name !== "into_iter") return false;
  const { edition } = method.span.ctx;
  return ty.kind === "array" ? edition < 2021 : edition < 2024 && isBox(ty) && shallow(ty.args[0]!).kind === "slice";
}

/** Steps from `derefCount` on are unsized, and so can only be borrowed. */
function findPick(probe: Probe, steps: readonly Ty[], derefCount: number, expr: AstExpr<"methodCall">): Pick | null {
  for (const [step, ty] of steps.entries()) {
    const admits = ({ owner }: Candidate): boolean => !hidesIntoIter(ty, expr) || libraryName(owner) !== "IntoIterator";
    const byValue = step < derefCount && probe.pick(ty, admits);
    if (byValue) return { candidate: byValue, step, selfTy: ty };
    const pointers = [refTy(ty, false), refTy(ty, true)];
    if (ty.kind === "ptr" && ty.data) pointers.push(ptrTy(ty.args[0], false));
    for (const selfTy of pointers) {
      const candidate = probe.pick(selfTy);
      if (candidate) return { candidate, step, selfTy };
    }
  }
  return null;
}

function adjustReceiver(
  cx: BodyContext,
  receiver: Expr,
  chain: readonly Ty[],
  stepTy: Ty,
  { step, selfTy }: Pick,
): Expr {
  const place = applyDerefs(cx, receiver, chain, Math.min(step, chain.length - 1));
  if (selfTy === stepTy) return selfTy.kind === "ref" ? borrowLike(cx, place, selfTy, selfTy) : place;
  if (selfTy.kind !== "ref") return coerceNode("retype", place, selfTy);
  const borrowed = mutableAutoref(cx, place, selfTy.data);
  return step < chain.length ? borrowed : coerceNode("unsize", borrowed, selfTy);
}
