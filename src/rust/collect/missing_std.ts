import { type Diagnostic, error, warning } from "../../diagnostics/mod.ts";
import { findAttribute } from "../defs.ts";
import type { Crate } from "../session.ts";

/** A bare-metal target has no `std`. A lone file may be a sketch or one module of a crate, so it only gets a warning. */
export function missingStd({ root, input, session: { target } }: Crate): Diagnostic | null {
  if (!target.cfg.includes('target_os="none"') || input.rootText === "") return null;
  if (findAttribute(root.attrs, "no_std") || findAttribute(root.attrs, "no_core")) return null;
  const message = `this crate needs \`std\`, which ${target.triple} does not have`;
  const notes = [{ level: "help", message: "start the crate with `#![no_std]`" }] as const;
  const start = { ...root.span, hi: root.span.lo };
  return input.builtInCfg ? error("E0463", start, message, { notes }) : warning(null, start, message, { notes });
}
