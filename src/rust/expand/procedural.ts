// The front end's way to procedural macros, which `src/project/macros/` runs, and the hygiene of what they write.
import { type Edition, NO_SPAN, ROOT_CONTEXTS, type Span } from "../../diagnostics/mod.ts";
import type { Crate, CrateInput } from "../session.ts";
import { type Group, makeGroup, type Trees } from "../syntax/mod.ts";
import { beginExpansion, type ExpansionSite } from "./expansion.ts";

export type ProceduralKind = "function" | "derive" | "attribute";

export interface ProceduralMacro {
  readonly name: string;
  readonly kind: ProceduralKind;
}

/** One use of a macro. */
export interface ProceduralUse extends ProceduralMacro {
  /** The crate that defines it. */
  readonly library: CrateInput;
  readonly caller: Crate;
  /** The arguments of a call, or the item under a derive or an attribute. */
  readonly input: Trees;
  /** The arguments of an attribute; null for the other kinds. */
  readonly attribute: Trees | null;
  readonly span: Span;
  /** Whether its source plainly shows that it never takes its input apart. Reads that source. */
  passesInputWhole(): boolean;
  /** Whether its crate has a static that can change. Reads that crate. */
  mayKeepState(): boolean;
}

export interface ProceduralCall extends ProceduralUse {
  /** The spans that the macro can give to new tokens. */
  readonly callSite: Span;
  readonly mixedSite: Span;
}

export interface MacroRunner {
  /** The macros of a crate; or why they cannot be run, as in "the toolchain has no macro server". */
  list(library: CrateInput): readonly ProceduralMacro[] | string;
  /** Throws a `Failure`: an error if the macro panics, and otherwise `unsupported`. */
  run(call: ProceduralCall): Trees;
}

/** As users write it. */
export function shownName({ name, kind }: ProceduralMacro): string {
  return kind === "function" ? `${name}!` : kind === "derive" ? `#[derive(${name})]` : `#[${name}]`;
}

/** Throws a `Failure`. `edition` is that of the macro's crate, which all its new tokens have. */
export function expandProcedural(
  runner: MacroRunner,
  use: ProceduralUse,
  edition: Edition,
  site: ExpansionSite,
): Group {
  const { lo, hi, ctx } = use.span;
  const expansion = beginExpansion(shownName(use), use.span, NO_SPAN, site);
  const callSite = { lo, hi, ctx: { parent: ctx, expansion, edition, isTransparent: true } };
  const mixedSite = { lo, hi, ctx: { parent: ROOT_CONTEXTS[edition], expansion, edition } };
  return makeGroup("output", runner.run({ ...use, callSite, mixedSite }), callSite);
}
