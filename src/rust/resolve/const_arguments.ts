// Many functions of `std::arch` take a const parameter as if it were an argument: `f(a, 5)` means `f::<5>(a)`.
import { findAttribute } from "../defs.ts";
import { type ast, type Group, makeConstArg } from "../syntax/mod.ts";
import type { Walker } from "./walker.ts";

/** Moves such arguments of a call, whose callee alone is resolved, into the callee's path. */
export function moveConstArguments(walker: Walker, call: Extract<ast.Expr, { kind: "call" }>): void {
  if (call.callee.kind !== "path") return;
  const { resolution, segments } = call.callee.path;
  const target = resolution?.target;
  const last = segments.at(-1)!;
  if (target?.kind !== "fn" || !target.crate.isLibrary || last.args) return;
  const list = findAttribute(target.attrs, "const_arguments")?.args[0] as Group | undefined;
  if (!list || call.args.length !== target.item.params.length + list.trees.length) return;
  const positions = list.trees.map(({ text }) => Number(text));
  const args = positions.map((position) => makeConstArg(call.args[position]!));
  call.args = call.args.filter((_, position) => !positions.includes(position));
  last.args = { args, lifetimes: [], constraints: [], span: last.span };
  walker.genericArgs(last.args);
}
