import type { JsonDiagnostic } from "../../src/mod.ts";
import { codeAndLine } from "../cases/case_file.ts";

export interface Verdict {
  readonly status: "ok" | "error" | "unsupported" | "hang" | "internal error";
  /** The first reason, on one line; empty for `ok`. */
  readonly detail: string;
}

export const RESULTS = [
  "both accept",
  "both reject",
  "unsupported",
  "missed error",
  "false error",
  "hang",
  "internal error",
] as const;

export type Result = typeof RESULTS[number];

export function judge(rustc: Verdict, { status }: Verdict): Result {
  if (status === "ok") return rustc.status === "ok" ? "both accept" : "missed error";
  if (status === "error") return rustc.status === "ok" ? "false error" : "both reject";
  return status;
}

export function describe(diagnostic: JsonDiagnostic | undefined): string {
  return diagnostic ? `${codeAndLine(diagnostic)} ${diagnostic.message.split("\n")[0]}` : "";
}
