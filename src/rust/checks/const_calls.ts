// Which calls compile-time code may make, and what to say about the others.
import { type Diagnostic, error, type Note, type Span } from "../../diagnostics/mod.ts";
import { type FnDef, libraryName } from "../defs.ts";
import { allowForNewerRust } from "../library_version.ts";
import { type Body, type Call, operandTy } from "../mir/mod.ts";
import type { Crate } from "../session.ts";
import { declaredTypeOf, defPath, displayTy, refTy, traitOfMember, type Ty } from "../types/mod.ts";
import { type ConstContext, inContext } from "./const_context.ts";
import { nightlyConstness } from "./nightly_const.ts";

/** The errors in making `call` from a body that runs at compile time. */
export function callDiagnostics(body: Body, call: Call, context: ConstContext): readonly Diagnostic[] {
  const callee = operandTy(body, call.callee);
  const where = inContext(context);
  if (callee.kind !== "fnItem") {
    return [error(null, call.span, `a function pointer cannot be called ${where}`, {
      notes: [{ level: "note", message: "its type does not say whether the function behind it is `const`" }],
    })];
  }
  const { def, args } = callee;
  if (def.kind !== "fn") return [];
  const name = libraryName(def);
  if (name === "panic_display" || name === "panic_any") {
    return args[0] === refTy(callee.types.str, false)
      ? []
      : [error(null, call.span, `a panic message must be a \`&str\` ${where}`, {
        label: `this one is \`${displayTy(args[0]!)}\``,
      })];
  }
  if (name === "from_body") return [error("E0658", call.span, `an \`async\` block cannot be made ${where}`)];
  if (name === "assembly") return [error("E0015", call.span, `inline assembly cannot be used ${where}`)];
  // The arguments of a formatting macro share the error of the whole.
  if (def.item.isConst || libraryOwner(def) === "Argument") return [];
  if (name === "panic_fmt" || name === "assert_failed") return [formattingError(def, call, where)];
  if (isPrinting(def)) return def.crate.session.options.allowsConstPrinting ? [] : [formattingError(def, call, where)];
  const errors = refusals(body, call, def, args, where);
  // A trait's method becomes callable only by a change to the language.
  if (name === null || traitOfMember(def)) return errors;
  const first = allowForNewerRust(
    def.crate.session,
    errors[0]!,
    `a \`const\` \`${defPath(def, [], body.owner.crate)}\``,
  );
  return first.level === "error" ? errors.with(0, first) : [first];
}

function refusals(body: Body, call: Call, def: FnDef, args: readonly Ty[], where: string): Diagnostic[] {
  const span = call.syntax === "method" ? tailFrom(call.nameSpan, call.span) : call.span;
  const message = `${describeCall(def, args, call, body.owner.crate)} ${where}`;
  const nightly = call.syntax === "forLoop" ? null : nightlyConstness(def, args);
  const notes = adviceFor(def, call);
  if (!nightly) return [error("E0015", span, message, { notes })];
  if (nightly === "unconditional") return [error(null, call.span, message, { notes })];
  const feature = traitOfMember(def)?.name ?? def.name;
  return [
    error("E0658", span, message, { notes }),
    error(null, call.span, `\`${feature}\` is not \`const\` on stable Rust`),
  ];
}

function tailFrom(start: Span, whole: Span): Span {
  return start.ctx === whole.ctx && start.lo >= whole.lo && start.lo < whole.hi ? { ...whole, lo: start.lo } : whole;
}

/** The library functions that `format_args!` and `print!` expand to. */
function isPrinting(def: FnDef): boolean {
  return libraryName(def) === "print_arguments" || (libraryOwner(def) === "Arguments" && def.name === "new");
}

/** The name of the type that a library method belongs to. */
function libraryOwner({ crate, parent }: FnDef): string | undefined {
  return crate.isLibrary && parent?.kind === "impl" ? declaredTypeOf(parent).def?.name : undefined;
}

/** Points at the macro call as the user wrote it, so that all the calls it expands to give one error. */
function formattingError(callee: FnDef, { span }: Call, where: string): Diagnostic {
  const { sources } = callee.crate.session;
  while (span.ctx.expansion && sources.fileAt(span.ctx.expansion.definitionSite.lo)?.isLibrary !== false) {
    span = span.ctx.expansion.callSite;
  }
  return error("E0015", span, `text cannot be formatted or printed ${where}`, {
    notes: [{ level: "note", message: 'a panic there takes a plain literal, or "{}" with one `&str`' }],
  });
}

function describeCall(def: FnDef, args: readonly Ty[], call: Call, from: Crate): string {
  const self = args[0] ? `\`${displayTy(args[0])}\`` : "";
  const method = `\`${def.parent?.name}::${def.name}\``;
  switch (call.syntax) {
    case "forLoop":
      return "a `for` loop cannot be used";
    case "try":
      return "`?` cannot be used";
    case "callable":
      return "a closure cannot be called";
    case "operator":
      return `this operator on ${self} calls ${method}, which cannot be done`;
    case "index":
      return `indexing ${self} this way calls ${method}, which cannot be done`;
    case "deref":
      return `dereferencing ${self} calls ${method}, which cannot be done`;
    default:
      return `\`${defPath(def, args, from)}\` is not a \`const fn\`, so it cannot be called`;
  }
}

function adviceFor(def: FnDef, call: Call): Note[] {
  if (call.syntax === "forLoop") return [{ level: "help", message: "use a `while` loop with a counter" }];
  if (call.syntax === "try") return [{ level: "help", message: "use `match` or `let … else` with `return`" }];
  if (traitOfMember(def)) return [{ level: "note", message: "the methods of a trait are never `const`" }];
  if (def.crate.isLibrary || def.foreignAbi !== null) return [];
  return [{
    level: "help",
    message: `declare \`${def.name}\` as \`const fn\`, if it can be`,
    span: def.item.name.span,
  }];
}
