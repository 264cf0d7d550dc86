// MIR as text, for `--emit mir`.
import { floatFromBits } from "../infer/mod.ts";
import { defPath, displayTy } from "../types/mod.ts";
import {
  type Body,
  type Constant,
  type LocalDecl,
  type MentionedItem,
  type Operand,
  type Place,
  placeTy,
  type Projection,
  type Rvalue,
  type Statement,
  type Terminator,
} from "./mir.ts";

export function printMir(body: Body): string {
  const name = defPath(body.owner);
  const promoteds = body.promoteds.map((promoted, index) => printBody(promoted, `${name}::promoted[${index}]`));
  return [printBody(body, name), ...promoteds].join("\n");
}

function printBody(body: Body, name: string): string {
  const { locals, argCount } = body;
  const params = locals.slice(1, argCount + 1).map((decl, at) => printLocal(decl, at + 1));
  const lines = [`fn ${name}(${params.join(", ")}) -> ${displayTy(locals[0]!.ty)} {`];
  for (const constant of body.requiredConsts) lines.push(`    // requires ${defPath(constant.def, constant.args)}`);
  for (const item of body.mentionedItems) lines.push(`    // mentions ${printMention(item)}`);
  locals.forEach((decl, local) => {
    if (local > argCount) lines.push(`    let ${printLocal(decl, local)};`);
  });
  body.blocks.forEach(({ statements, terminator }, id) => {
    lines.push(`  bb${id}:`);
    for (const statement of statements) lines.push(`    ${printStatement(body, statement)};`);
    lines.push(`    ${printTerminator(terminator)};`);
  });
  return `${lines.join("\n")}\n}\n`;
}

function printLocal({ ty, variable }: LocalDecl, local: number): string {
  return `_${local}${variable ? ` /* ${variable.name} */` : ""}: ${displayTy(ty)}`;
}

function printMention(item: MentionedItem): string {
  if (item.kind === "unsize") return `unsizing ${displayTy(item.from)} to ${displayTy(item.to)}`;
  return item.kind === "drop" ? `dropping ${displayTy(item.ty)}` : printConstant({ kind: "zeroSized", ty: item.ty });
}

function printProjection(base: string, step: Projection): string {
  switch (step.kind) {
    case "deref":
      return `(*${base})`;
    case "field":
      return `${step.variant ? `(${base} as ${step.variant.name})` : base}.${step.index}`;
    case "index":
      return `${base}[_${step.index}]`;
    case "constantIndex":
      return `${base}[${step.fromEnd ? "-" : ""}${step.offset}]`;
    case "subslice":
      return `${base}[${step.from}..${step.fromEnd ? `-${step.fromEnd}` : ""}]`;
  }
}

function printPlace(place: Place): string {
  return place.projections.reduce(printProjection, `_${place.local}`);
}

function printBytes(bytes: Uint8Array): string {
  const escape = (byte: number): string =>
    byte >= 0x20 && byte < 0x7f && byte !== 0x22 && byte !== 0x5c
      ? String.fromCharCode(byte)
      : `\\x${byte.toString(16).padStart(2, "0")}`;
  return `"${Array.from(bytes, escape).join("")}"`;
}

function printConstant(constant: Constant): string {
  const { ty } = constant;
  switch (constant.kind) {
    case "scalar":
      if (ty.kind === "bool") return `${constant.value !== 0n}`;
      return `${ty.kind === "float" ? floatFromBits(constant.value, ty.data) : constant.value}_${displayTy(ty)}`;
    case "table": {
      const cells = constant.cells.map((cell) => typeof cell === "bigint" ? `${cell}` : printBytes(cell));
      return `table(${cells.join(", ")}) as ${displayTy(ty)}`;
    }
    case "bytes":
      return `${ty.args[0].kind === "str" ? "" : "b"}${printBytes(constant.value)}`;
    case "zeroSized":
      return ty.kind === "fnItem" ? defPath(ty.def, ty.args) : displayTy(ty);
    case "param":
      return displayTy(constant.param);
    case "static":
      return `&${defPath(constant.def)}`;
    case "promoted":
      return `promoted[${constant.index}]`;
    case "item":
      return `const ${defPath(constant.def, constant.args)}`;
  }
}

function printOperand(operand: Operand): string {
  if (!("place" in operand)) return printConstant(operand);
  return `${operand.kind === "move" ? "move " : ""}${printPlace(operand.place)}`;
}

function printOperands(operands: readonly Operand[]): string {
  return operands.map(printOperand).join(", ");
}

function printRvalue(body: Body, rvalue: Rvalue, destination: Place): string {
  const ty = placeTy(body, destination);
  switch (rvalue.kind) {
    case "use":
      return printOperand(rvalue.operand);
    case "repeat":
      return `[${printOperand(rvalue.operand)}; ${displayTy(ty.args[1]!)}]`;
    case "borrow": {
      const mutability = rvalue.isMut ? "mut " : rvalue.isRaw ? "const " : "";
      return `&${rvalue.isRaw ? "raw " : ""}${mutability}${printPlace(rvalue.place)}`;
    }
    case "length":
    case "discriminant":
      return `${rvalue.kind}(${printPlace(rvalue.place)})`;
    case "unary":
      return `${rvalue.isChecked ? "checked " : ""}${rvalue.operator}${printOperand(rvalue.operand)}`;
    case "binary": {
      const { left, operator, right, isChecked } = rvalue;
      return `${isChecked ? "checked " : ""}${printOperand(left)} ${operator} ${printOperand(right)}`;
    }
    case "cast":
      return `${printOperand(rvalue.operand)} as ${displayTy(ty)} (${rvalue.cast})`;
    case "aggregate": {
      const operands = printOperands(rvalue.operands);
      if (ty.kind === "array") return `[${operands}]`;
      if (rvalue.unionField !== null) return `${rvalue.variant!.name} { ${rvalue.unionField}: ${operands} }`;
      return `${rvalue.variant?.name ?? (ty.kind === "closure" ? "closure" : "")}(${operands})`;
    }
    case "offsetOf":
      return `offset_of(${displayTy(rvalue.container)}, ${rvalue.fields.join(".")})`;
  }
}

function printStatement(body: Body, statement: Statement): string {
  switch (statement.kind) {
    case "assign":
      return `${printPlace(statement.place)} = ${printRvalue(body, statement.rvalue, statement.place)}`;
    case "storageLive":
      return `live _${statement.local}`;
    case "storageDead":
      return `dead _${statement.local}`;
    case "boundsCheck":
      return `check ${printOperand(statement.index)} < ${printOperand(statement.length)}`;
    case "mention":
      return `mention ${printPlace(statement.place)}`;
  }
}

function printTerminator(terminator: Terminator): string {
  switch (terminator.kind) {
    case "goto":
      return `${terminator.isBackEdge ? "loop" : "goto"} bb${terminator.target}`;
    case "switch": {
      const cases = terminator.values.map((value, at) => `${value}: bb${terminator.targets[at]}, `).join("");
      return `switch ${printOperand(terminator.operand)} [${cases}else: bb${terminator.otherwise}]`;
    }
    case "call": {
      const { destination, callee, args, target } = terminator;
      const next = target === null ? "!" : `bb${target}`;
      return `${printPlace(destination)} = ${printOperand(callee)}(${printOperands(args)}) -> ${next}`;
    }
    case "drop":
      return `drop ${printPlace(terminator.place)} -> bb${terminator.target}`;
    default:
      return terminator.kind;
  }
}
