// `print!` and its kin in const code. The host stands in for the library's formatting, and takes no steps.
import { outermostCallSite, type Span, warning } from "../../diagnostics/mod.ts";
import { type FormatString, parseFormatString } from "../../rust/expand/mod.ts";
import { type Layout, layoutOf } from "../../rust/layout/mod.ts";
import { type Call, operandTy } from "../../rust/mir/mod.ts";
import type { FnDef, Session, TraitDef } from "../../rust/mod.ts";
import {
  declaredTypeOf,
  displayTy,
  type FnItemTy,
  fnItemTy,
  implementsTrait,
  refTy,
  resolveInstance,
  type Ty,
} from "../../rust/types/mod.ts";
import { type HostCall, NONE, type Value } from "../bytecode/instruction.ts";
import { type Builder, type Environment, inRegisters } from "../lower/builder.ts";
import { textOperand } from "../lower/host_intrinsics.ts";
import type { Locals } from "../lower/locals.ts";
import { readOperand } from "../lower/places.ts";
import { initialize } from "../lower/rvalues.ts";
import { targetOf } from "../machine/allocation.ts";
import { EvaluationError } from "../machine/evaluation_error.ts";
import { ValueView } from "../value_view.ts";
import { formatValue } from "../values/format.ts";
import { pointeeOf } from "../values/parts.ts";
import { orInvalid } from "./peek.ts";

const NO_TEXT = new Uint8Array(0);
/** Rust panics on a larger width or precision. */
const LARGEST_COUNT = 0xffff;

function hasDerivedDebug(session: Session, ty: Ty): boolean {
  const { resolver } = session;
  const trait = resolver.libraryItem("fmt::Debug") as TraitDef;
  if (!implementsTrait(trait, [ty], null)) return true;
  const method = resolver.membersNamed(trait, "fmt")[0] as FnDef;
  const instance = resolveInstance(fnItemTy(method, [ty]));
  return instance.kind === "item" && instance.def.parent?.kind === "impl" && instance.def.parent.isDerived;
}

/** One `format_args!` in lowered code. */
class FormatSite {
  #format: FormatString | undefined;
  readonly #seen = new Set<string>();

  constructor(
    readonly environment: Environment,
    readonly session: Session,
    readonly span: Span,
    readonly argumentLayout: Layout,
  ) {}

  /** The operands are a format string and a slice of `Argument`s. */
  fill(call: HostCall): string {
    const { pieces, placeholders } = this.#format ??= parseFormatString(
      textOperand(this.environment, call),
      () => this.span,
    );
    let nextCount = placeholders.length;
    const count = (given: number | "argument" | null): number | null => {
      const value = given === "argument" ? Number(this.#argument(call, nextCount++)?.scalar() ?? 0) : given;
      if ((value ?? 0) <= LARGEST_COUNT) return value;
      throw new EvaluationError("panic", `a width or precision of ${value} is more than ${LARGEST_COUNT}`);
    };
    const texts = placeholders.map(({ spec: written }, index) => {
      const spec = { ...written, width: count(written.width), precision: count(written.precision) };
      const isDebug = spec.kind.endsWith("?");
      return orInvalid(() => formatValue(this.#argument(call, index)!, spec, (ty) => this.#warn(ty, isDebug)));
    });
    return pieces.map((piece, index) => piece + (texts[index] ?? "")).join("");
  }

  /** An `Argument` points at its value, and at the function that made it, whose signature has the value's type. */
  #argument(call: HostCall, index: number): ValueView | null {
    const { environment, argumentLayout } = this;
    const { allocation, offset } = targetOf(environment.memory.machine, call.operand(2));
    const entry = new ValueView(environment, allocation, Number(offset) + index * argumentLayout.size, argumentLayout);
    const maker = entry.referentAt(entry.target.pointerSize) as { ty: FnItemTy };
    return pointeeOf(entry.cast(refTy(maker.ty.args[0] ?? maker.ty.types.usize, false)));
  }

  #warn(ty: Ty, isDebug: boolean): void {
    const key = `${ty.id} ${isDebug}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    if (isDebug && hasDerivedDebug(this.session, ty)) return;
    const message = `the hand-written \`fmt\` of \`${displayTy(ty)}\` is not \`const\`, so it cannot run`;
    const label = "the value is shown as `#[derive(Debug)]` would show it";
    this.session.warnings.push(warning(null, this.span, message, { label }));
  }
}

function isPrintedAtOnce({ body }: Builder, { target }: Call): boolean {
  const next = body.blocks[target!]!.terminator;
  const callee = next.kind === "call" ? operandTy(body, next.callee).def : null;
  return callee?.name === "print_arguments" && callee.crate.isLibrary;
}

/** Gives the `&str` that an `Arguments` holds. Text that is only printed is kept out of the interpreter's memory. */
function lowerArguments(builder: Builder, call: Call, operands: readonly Value[]): Value[] {
  const { environment, body, scope } = builder;
  const argumentTy = builder.ty(operandTy(body, call.args[1]!)).args[0]!.args[0]!;
  const site = new FormatSite(
    environment,
    scope.owner.crate.session,
    outermostCallSite(call.span),
    layoutOf(argumentTy),
  );
  if (isPrintedAtOnce(builder, call)) {
    builder.tell("print", operands, (host) => host.print(() => site.fill(host)));
    return [environment.memory.literal(NO_TEXT), 0n];
  }
  const pointer = builder.ask(
    "format",
    operands,
    (host) => environment.memory.literal(new TextEncoder().encode(site.fill(host))),
  );
  const { machine } = environment.memory;
  return [
    pointer,
    builder.ask("length", [pointer], (host) => BigInt(targetOf(machine, host.operand(0)).allocation!.size)),
  ];
}

/** False if the callee is none of the library functions that the printing macros expand to. */
export function lowerPrinting(locals: Locals, call: Call, callee: FnItemTy, result: Layout): boolean {
  const { builder } = locals;
  const { environment } = builder;
  const { name, parent } = callee.def;
  const owner = parent?.kind === "impl" ? declaredTypeOf(parent).def?.name : name;
  if (owner !== "Argument" && owner !== "Arguments" && owner !== "print_arguments") return false;
  const firstNew = builder.registerCount;
  const operands = call.args.flatMap((operand) => readOperand(locals, operand));
  let values: readonly Value[] = NONE;
  if (owner === "Argument") values = [operands[0]!, environment.memory.functionPointer(callee)];
  else if (owner === "Arguments") values = lowerArguments(builder, call, operands);
  else if (operands[1] !== 0n) {
    builder.tell("print", operands, (host) => host.print(() => textOperand(environment, host)));
  }
  initialize(locals, call.destination, inRegisters(result, values), firstNew);
  return true;
}
