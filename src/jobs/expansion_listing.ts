// What macros wrote, for `--emit expanded`.
import { Failure, NO_SPAN, outermostCallSite, placeOf } from "../diagnostics/mod.ts";
import { layOutCode } from "../rust/expand/mod.ts";
import type { EvalJob, Selection } from "./evaluate.ts";
import { functionSubject } from "./subjects.ts";

/**
 * The output of each macro that the selection needs, or with none of every macro in the crates, in the order of their
 * calls. The standard library's macros are left out. The session must have been made with `keepsExpansions`.
 */
export function expansionListing(job: EvalJob, selection: Selection): string[] {
  const { session } = job;
  expandFor(job, selection);
  const entries = session.expansions.flatMap((output) => {
    const { name, callSite, definitionSite } = output.ctx.expansion!;
    const call = outermostCallSite(callSite);
    const file = session.sources.fileAt(call.lo);
    if (!file || session.sources.fileAt(definitionSite.lo)?.isLibrary) return [];
    const code = layOutCode(output.trees) || "// (nothing)";
    return { path: file.path, position: call.lo, text: `// ${name} at ${placeOf(session, call)}\n${code}` };
  });
  entries.sort((a, b) => a.path === b.path ? a.position - b.position : a.path < b.path ? -1 : 1);
  return entries.map(({ text }) => text);
}

function expandFor(job: EvalJob, { items = [], expressions = [] }: Selection): void {
  const { session } = job;
  const { resolver } = session;
  for (const input of items.length + expressions.length === 0 ? session.project.crates : []) {
    job.attempt(NO_SPAN, `expanding \`${input.name}\``, () => {
      const crate = resolver.crateOf(input);
      resolver.items(crate, true);
      const faults = resolver.itemDiagnostics(crate);
      if (faults.length > 0) throw new Failure(...faults);
    });
  }
  // Here an item may also be a function. Searching for one runs every macro, so a name in capitals is spared that.
  const constants = items.filter((path) =>
    /(^|::)[A-Z_\d]+$/.test(path) || !job.attempt(NO_SPAN, `expanding \`${path}\``, () => {
      const found = functionSubject(session, path);
      return found && resolver.body(found.def);
    })
  );
  if (constants.length + expressions.length === 0) return;
  for (const subject of job.select({ items: constants, expressions })) job.withValue(subject, () => null);
}
