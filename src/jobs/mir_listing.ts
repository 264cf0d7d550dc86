import { NO_SPAN } from "../diagnostics/mod.ts";
import { executableMir } from "../rust/checks/mod.ts";
import { hasBody } from "../rust/infer/mod.ts";
import { printMir } from "../rust/mir/mod.ts";
import type { BodyOwner } from "../rust/mod.ts";
import type { EvalJob, Selection } from "./evaluate.ts";
import { functionSubject } from "./subjects.ts";

/** Here an item may also be a function. */
function selectBodies(job: EvalJob, { items = [], expressions = [] }: Selection): BodyOwner[] {
  const functions = items.map((path) =>
    job.attempt(NO_SPAN, `looking for \`${path}\``, () => functionSubject(job.session, path))
  );
  const others = items.filter((_, index) => !functions[index]);
  const isDone = items.length > 0 && others.length + expressions.length === 0;
  const subjects = [...functions, ...isDone ? [] : job.select({ items: others, expressions })];
  return subjects.flatMap((subject) => subject?.def ?? []);
}

/** The MIR of what is selected, then of the functions and constants outside the library that they reach. */
export function* mirListing(job: EvalJob, selection: Selection): Generator<string> {
  const pending = new Set(selectBodies(job, selection));
  for (const def of pending) {
    const text = job.attempt(def.span, `building the MIR of \`${def.name}\``, () => {
      const body = executableMir(def);
      const callees = body.mentionedItems.flatMap((item) => item.kind === "function" ? [item.ty.def] : []);
      for (const used of [...body.requiredConsts.map((constant) => constant.def), ...callees]) {
        if (!used || used.crate.isLibrary) continue;
        if (used.kind === "inlineConst" || used.kind === "closure") pending.add(used);
        else if ((used.kind === "fn" || used.kind === "const") && hasBody(used)) pending.add(used);
      }
      return printMir(body);
    });
    if (text !== null) yield text.trimEnd();
  }
}
