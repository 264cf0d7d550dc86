// Writes a plan to disk.
import { dirname } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { kindOfPath, reasonOf, unlessRefused, writeAtomically } from "../../host/mod.ts";
import { type FileChange, shownPath } from "./outputs.ts";
import { sameBytes } from "./same_value.ts";

export function carryOut(changes: readonly FileChange[]): void {
  // An evaluation can take minutes, in which the user may have gone on editing.
  for (const { path, before } of changes) {
    if (sameBytes(before, kindOfPath(path) ? Deno.readFileSync(path) : null)) continue;
    throw new InputError(
      `\`${shownPath(path)}\` changed while kiln was at work, so nothing was written`,
      "run it again",
    );
  }
  for (const { path, after } of changes) {
    try {
      if (after) Deno.mkdirSync(dirname(path), { recursive: true });
      else Deno.removeSync(path);
    } catch (thrown) {
      throw new InputError(`cannot ${after ? "write" : "remove"} \`${shownPath(path)}\`: ${reasonOf(thrown)}`);
    }
    if (after) writeAtomically(path, after);
    // Only an empty folder can be removed like this.
    else if (/[/\\]baked$/.test(dirname(path))) unlessRefused(() => Deno.removeSync(dirname(path)));
  }
}
