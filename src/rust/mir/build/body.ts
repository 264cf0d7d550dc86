// Builds the MIR of one body from its typed tree.
import type { BodyOwner } from "../../defs.ts";
import { typedBody } from "../../infer/mod.ts";
import { query } from "../../query.ts";
import { defPath, type TypedBody } from "../../types/mod.ts";
import { failWith } from "../failures.ts";
import type { BasicBlock, Body, ItemConstant, LocalId } from "../mir.ts";
import { simplifyGraph } from "../simplify.ts";
import { forEachOperand, forEachPlace, localPlace } from "../visit.ts";
import { bindIrrefutable, declare, isLoneVariable } from "./bindings.ts";
import { Builder, type SourceFacts } from "./builder.ts";
import { returnDestination } from "./control.ts";
import { lowerInto } from "./expressions.ts";
import { extendBorrows } from "./extension.ts";
import { Subject } from "./rows.ts";

export interface BuiltBody {
  readonly body: Body;
  readonly facts: SourceFacts;
}

export const buildBody: (def: BodyOwner) => BuiltBody = query(
  (def) => ({ action: `lowering \`${defPath(def)}\``, span: def.span }),
  (def) => {
    const typed = typedBody(def);
    const builder = new Builder(def, lowerInto);
    const argCount = lowerBody(builder, typed);
    failWith(builder.errors);
    return { body: finish(builder, argCount), facts: builder.facts };
  },
);

/** The body before promotion and drop elaboration. It is shared, so it must not be changed. */
export function builtMir(def: BodyOwner): Body {
  return buildBody(def).body;
}

/** Returns the number of arguments. */
function lowerBody(builder: Builder, { owner, params, value, returnTy }: TypedBody): number {
  const { graph, scopes, upvars } = builder;
  builder.temporary(returnTy, value.span);
  const scope = scopes.openTerminating(value.span);
  if (upvars.environmentTy) builder.scheduleDrop(builder.temporary(upvars.environmentTy, owner.span).local, scope);
  const args = params.map((param) =>
    isLoneVariable(param) ? declare(builder, param) : builder.temporary(param.ty, param.span).local
  );
  const argCount = builder.locals.length - 1;
  params.forEach((param, at) => {
    builder.scheduleDrop(args[at]!, scope);
    if (isLoneVariable(param)) return;
    bindIrrefutable(builder, new Subject(localPlace(args[at]!), param.ty), param, scope, param.span);
  });
  if (owner.kind !== "fn" && owner.kind !== "closure") extendBorrows(builder, value, null);
  builder.into(value, returnDestination(builder));
  scopes.close();
  scopes.join(builder.onReturn);
  graph.terminate({ kind: "return", span: value.span }, graph.current);
  return argCount;
}

function finish({ owner, graph, scopes, locals }: Builder, argCount: number): Body {
  for (const block of graph.blocks) {
    if (block.statements.length === 0) continue;
    block.statements = block.statements.filter((step) => step.kind !== "storageLive" || scopes.marked.has(step.local));
  }
  const sizeAsBuilt = countOperations(graph.blocks);
  const blocks = simplifyGraph(graph.blocks);
  if (countOperations(blocks) < sizeAsBuilt) {
    // The types of dead code must not be laid out: they might be too big.
    const used = new Set<LocalId>();
    forEachPlace({ blocks }, (place) => used.add(place.local));
    for (let local = argCount + 1; local < locals.length; local++) {
      if (!used.has(local as LocalId)) locals[local] = { ...locals[local]!, ty: locals[local]!.ty.types.unit };
    }
  }
  const requiredConsts = findRequiredConsts(blocks);
  return { owner, argCount, locals, blocks, requiredConsts, mentionedItems: [], promoteds: [], span: owner.span };
}

function countOperations(blocks: readonly BasicBlock[]): number {
  let count = 0;
  for (const { statements, terminator } of blocks) count += statements.length + (terminator.kind === "call" ? 1 : 0);
  return count;
}

/** The first use of each constant. */
function findRequiredConsts(blocks: BasicBlock[]): ItemConstant[] {
  const found = new Map<string, ItemConstant>();
  forEachOperand({ blocks }, (operand) => {
    if (operand.kind !== "item") return;
    const key = `${operand.def.id}<${operand.args.map((arg) => arg.id)}`;
    if (!found.has(key)) found.set(key, operand);
  });
  return [...found.values()];
}
