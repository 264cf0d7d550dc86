// `kiln bake … -o FILE`: a file that the user includes by hand.
import { resolve } from "@std/path";
import { Failure, InputError, warning } from "../../diagnostics/mod.ts";
import type { EvalJob } from "../evaluate.ts";
import type { Subject } from "../subjects.ts";
import { planApply } from "./apply.ts";
import { renderVerified, type Source, sourceOf, unversionedBody } from "./bake.ts";
import {
  type BakeRequest,
  checkReplaceable,
  existingBaked,
  type FileChange,
  outputChanges,
  readsFile,
  shownPath,
  sideFileNameOf,
} from "./outputs.ts";
import { includerOf, itemOf, placeOf } from "./places.ts";

export interface FileRequest extends BakeRequest {
  readonly output: string;
  /** The plan will only be looked at, so it may name any file, and need not bring an old one up to today's form. */
  readonly isCheck?: boolean;
}

function readsItself({ subject: { def, path } }: Source, output: string): Failure {
  return new Failure({
    level: "unsupported",
    code: null,
    span: def.span,
    message: `\`${path}\` reads \`${shownPath(output)}\`, so its value says nothing about whether that file is right`,
    notes: [{
      level: "help",
      message: "bake the code that computes the value with `-e`, or put that code back and use `--apply`",
    }],
  });
}

/** Null if the job's diagnostics say why there is no plan. Throws an `InputError` for a file that is in the way. */
export function planFile(job: EvalJob, subject: Subject, request: FileRequest): FileChange[] | null {
  const { session } = job;
  const { isCheck } = request;
  const force = request.force || isCheck;
  const path = resolve(request.output);
  const sideFileName = sideFileNameOf(path);
  checkReplaceable(session, path, force);
  const existing = existingBaked(session, path, request.force);
  return job.attempt(subject.def.span, `baking \`${subject.path}\``, () => {
    if (existing?.record?.applied) {
      const place = placeOf(session, itemOf(subject));
      if ("site" in place && place.site) return planApply(job, [subject], request);
      if (!force) {
        const hint = `choose another FILE, or run \`kiln bake --undo\` on \`${existing.subject}\` first`;
        throw new InputError(`\`${shownPath(path)}\` belongs to \`${existing.subject}\``, hint);
      }
    }
    const source = sourceOf(session, subject, includerOf(session, path));
    if (readsFile(session, source, path)) throw readsItself(source, path);
    // A file that was written as literals does not gain a side file unasked.
    const staysLiteral = existing && (existing.record ? existing.record.data === "literals" : !existing.sideFile);
    const style = { ...request.style, data: request.style.data ?? (staysLiteral ? "literals" : "auto") };
    const rendering = renderVerified(session, source, style, path, sideFileName);
    session.warnings.push(...rendering.warnings);
    let { body } = rendering;
    const isStillRight = existing && !existing.record && body !== existing.body &&
      existing.body === unversionedBody(source, style, sideFileName);
    if (isStillRight && isCheck) {
      body = existing.body;
      const remark = `\`${
        shownPath(path)
      }\` may hold only for cfg(${rendering.guard}); bake it again to add that guard`;
      if (rendering.guard) session.warnings.push(warning(null, subject.def.span, remark));
    }
    return outputChanges(session, source, { ...rendering, body }, path, { ...request, style, force });
  });
}
