// The definitions that a constant's value may come from: what its code calls and reads, and the types that it uses.
import { attempt } from "../../diagnostics/mod.ts";
import { executableMir } from "../../rust/checks/mod.ts";
import { type Body, operandTy, statementOperands, terminatorOperands } from "../../rust/mir/mod.ts";
import type { BodyOwner, Def } from "../../rust/mod.ts";
import { monomorphize, NO_ARGS, resolveConst, resolveInstance, type Ty } from "../../rust/types/mod.ts";

/** Only generic code that instantiates itself without end has more. */
const MOST_INSTANCES_OF_ONE = 256;

/** The library's own are left out. What cannot be compiled is passed over: the evaluation did not need it. */
export function reachedFrom(root: BodyOwner): Set<Def> {
  const reached = new Set<Def>();
  const instances = new Map<Def, Set<string>>();
  const types = new Set<Ty>();
  const queue: [BodyOwner, readonly Ty[]][] = [];

  const add = (def: BodyOwner, args: readonly Ty[]): void => {
    const known = instances.getOrInsertComputed(def, () => new Set());
    const key = args.map(({ id }) => id).join();
    if (def.crate.isLibrary || known.has(key) || known.size >= MOST_INSTANCES_OF_ONE) return;
    known.add(key);
    reached.add(def);
    queue.push([def, args]);
  };
  const addType = (ty: Ty): void => {
    if (types.has(ty)) return;
    types.add(ty);
    if (ty.kind === "adt" && !ty.def.crate.isLibrary) reached.add(ty.def);
    ty.args.forEach(addType);
  };
  const addBody = (body: Body, args: readonly Ty[]): void => {
    for (const { ty } of body.locals) attempt(() => addType(monomorphize(ty, args)));
    for (const { def, args: written } of body.requiredConsts) {
      attempt(() => {
        const concrete = written.map((arg) => monomorphize(arg, args));
        const constant = def.kind === "const" && resolveConst(def, concrete) || { def, args: concrete };
        add(constant.def, constant.args);
      });
    }
    for (const { statements, terminator } of body.blocks) {
      for (const operand of [...statements.flatMap(statementOperands), ...terminatorOperands(terminator)]) {
        if (operand.kind === "static") add(operand.def, NO_ARGS);
      }
      if (terminator.kind !== "call") continue;
      attempt(() => {
        const callee = monomorphize(operandTy(body, terminator.callee), args);
        addType(callee);
        const instance = callee.kind === "fnItem" ? resolveInstance(callee) : null;
        if (instance?.kind === "item") add(instance.def, instance.args);
      });
    }
    for (const promoted of body.promoteds) addBody(promoted, args);
  };

  add(root, NO_ARGS);
  for (const [def, args] of queue) attempt(() => addBody(executableMir(def), args));
  return reached;
}
