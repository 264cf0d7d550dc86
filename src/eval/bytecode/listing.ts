// Bytecode as text, for `--emit bytecode`.
import { defPath } from "../../rust/types/mod.ts";
import type { Block, Detail, Instruction, Procedure, Value } from "./instruction.ts";
import { chargesSteps } from "./opcodes.ts";

function showValue(value: Value): string {
  if (typeof value === "number") return `r${value}`;
  return value < 1n << 32n ? `#${value}` : `#0x${value.toString(16)}`;
}

function showDetail(detail: Detail | null): string {
  if (detail?.kind === "call") return ` ${defPath(detail.callee.ty.def, detail.callee.ty.args)}`;
  return detail?.kind === "host" ? ` ${detail.name}` : "";
}

function showInstruction(item: Instruction, names: ReadonlyMap<Block, string>): string {
  const { op, defs, uses, imms, targets, steps, position: { scope } } = item;
  const results = defs.length > 0 ? `${defs.map(showValue).join(", ")} = ` : "";
  const operands = [...uses.map(showValue), ...imms.map(String), ...targets.map((target) => names.get(target))];
  const text = `${results}${op.name}${showDetail(item.detail)} ${operands.join(", ")}`.trimEnd();
  const charges = steps.length > 0 && chargesSteps(op);
  const remarks = [charges ? `steps: ${steps.length}` : "", scope.call ? `in ${defPath(scope.owner, scope.args)}` : ""];
  const remark = remarks.filter(Boolean).join(", ");
  return `    ${remark ? `${text.padEnd(55)} // ${remark}` : text}\n`;
}

export function listProcedure(title: string, procedure: Procedure): string {
  const names = new Map(procedure.blocks.map((block, index) => [block, `b${index}`]));
  const blocks = procedure.blocks.map((block) =>
    `  ${names.get(block)}:\n${block.instructions.map((item) => showInstruction(item, names)).join("")}`
  );
  const parameters = Array.from({ length: procedure.argumentCount }, (_, register) => showValue(register));
  return `${title}(${parameters.join(", ")}) {\n${blocks.join("")}}\n`;
}
