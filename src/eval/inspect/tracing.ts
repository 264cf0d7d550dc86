// `--trace`: a line as a chosen function is entered, and one as it returns.
import { type LocalId, RETURN_LOCAL } from "../../rust/mir/mod.ts";
import type { BodyOwner } from "../../rust/mod.ts";
import { defPath } from "../../rust/types/mod.ts";
import type { HostCall } from "../bytecode/instruction.ts";
import type { Locals } from "../lower/locals.ts";
import { inPrivateMemory } from "../lower/transfer.ts";
import { peek } from "./peek.ts";

const DEEPEST_INDENT = 40;

function withoutGenerics(path: string): string {
  const shorter = path.replace(/(::|(?<=\w))<[^<>]*>/g, "");
  return shorter === path ? path.replace(/[<>]/g, "") : withoutGenerics(shorter);
}

/** Chooses functions by their paths, or the ends of those. */
export class Tracer {
  /** The names that no function which has been called answers to. */
  readonly unmatched: Set<string>;
  readonly #verdicts = new Map<BodyOwner, boolean>();

  constructor(readonly names: readonly string[]) {
    this.unmatched = new Set(names);
  }

  follows(owner: BodyOwner): boolean {
    return owner.kind === "fn" && this.#verdicts.getOrInsertComputed(owner, () => {
      const path = withoutGenerics(defPath(owner));
      const paths = owner.crate.isSelected ? [`::crate::${path}`, `::${owner.crate.name}::${path}`] : [`::${path}`];
      const matched = this.names.filter((name) => paths.some((full) => full.endsWith(`::${withoutGenerics(name)}`)));
      for (const name of matched) this.unmatched.delete(name);
      return matched.length > 0;
    });
  }
}

function emitLine(locals: Locals, shown: readonly LocalId[], word: (name: string, texts: string[]) => string): void {
  const { builder } = locals;
  const { environment: { memory, options }, scope } = builder;
  const places = shown.map((local) => inPrivateMemory(builder, locals.locationOf(local)));
  const name = defPath(scope.owner, scope.args, memory.user);
  const line = (call: HostCall): string => {
    const depth = call.stack().filter((position) => options.tracer!.follows(position.scope.owner)).length - 1;
    const texts = places.map(({ layout, offset }, index) => peek(memory, call.operand(index) + BigInt(offset), layout));
    return `${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}${word(name, texts)}\n`;
  };
  builder.tell("trace", places.map(({ pointer }) => pointer), (call) => call.print(() => line(call)));
}

export function traceEntry(locals: Locals): void {
  const { body } = locals.builder;
  const parameters = Array.from({ length: body.argCount }, (_, index) => index + 1 as LocalId);
  const labels = parameters.map((local) => body.locals[local]!.variable?.name ?? "_");
  emitLine(locals, parameters, (name, texts) => {
    return `-> ${name}(${texts.map((text, index) => `${labels[index]} = ${text}`).join(", ")})`;
  });
}

export function traceReturn(locals: Locals): void {
  emitLine(locals, [RETURN_LOCAL], (name, [result]) => `<- ${name} = ${result}`);
}
