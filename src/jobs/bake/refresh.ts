// `kiln bake --all`: the plans for baked files that belong to one project and were baked with the same flags.
import { type Diagnostic, Failure, InputError, NO_SPAN, warning } from "../../diagnostics/mod.ts";
import type { EvalJob } from "../evaluate.ts";
import type { Subject } from "../subjects.ts";
import { planApply } from "./apply.ts";
import type { BakedFile } from "./discover.ts";
import { type BakeRequest, type FileChange, shownPath } from "./outputs.ts";
import { includerOf, subjectsAt } from "./places.ts";
import type { BakedText, Style } from "./record.ts";
import { planFile } from "./to_file.ts";

export interface RefreshRequest extends Omit<BakeRequest, "style"> {
  readonly isCheck?: boolean;
  /** A lone crate may share its folder, so a file without a record that it does not use is none of its business. */
  readonly isLone?: boolean;
}

export interface Refresh {
  readonly changes: readonly FileChange[];
  /** How many files were compared with their generators. The job's diagnostics speak of the others. */
  readonly examined: number;
}

/** A file without a record shows its style. */
function styleOf({ record, sideFile, body }: BakedText): Style {
  const numbers = body.replace(/"(\\.|[^"\\])*"|(from_bits|without_provenance\w*|Ipv6Addr::new)\([^)]*\)/g, "");
  return record ?? { hex: /\b0x[0-9a-f]/.test(numbers), data: sideFile ? "bytes" : "literals" };
}

function subjectOf(job: EvalJob, path: string, { record, subject }: BakedText): Subject | undefined {
  const text = record?.item ?? record?.expression ?? subject;
  const isItem = record ? record.item !== undefined : /^(\w+::)*[A-Z_]\w*$/.test(text);
  try {
    return job.select(isItem ? { items: [text] } : { expressions: [text] })[0];
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    const message = `\`${shownPath(path)}\` has lost its generator: ${thrown.message}`;
    const notes = [{ level: "help", message: "bake it again from what computes it now, or delete it" }] as const;
    report(job, { level: "error", code: "stale", span: NO_SPAN, message, notes });
  }
}

function report(job: EvalJob, diagnostic: Diagnostic): void {
  job.attempt(NO_SPAN, "", () => {
    throw new Failure(diagnostic);
  });
}

export function planRefresh(job: EvalJob, files: readonly BakedFile[], request: RefreshRequest): Refresh {
  const { session } = job;
  const passOver = ({ path, text }: BakedFile, reason: string): void => {
    const message = `\`${shownPath(path)}\` was not examined: ${reason}`;
    if (text?.record || !request.isLone) report(job, { level: "unsupported", code: null, span: NO_SPAN, message });
  };
  const plans: (FileChange[] | null)[] = [];
  const applied: Subject[] = [];
  for (const file of files) {
    const { path, text, site } = file;
    if (site) {
      const [subject] = subjectsAt(session, site.path, site.offset);
      if (subject) applied.push(subject);
      else {passOver(
          file,
          `its item in \`${shownPath(site.path)}\` is not compiled with the flags that it was baked with`,
        );}
    } else if (text!.record?.applied && file.isIncluded) {
      passOver(
        file,
        "its item has lost the `if … else` or the comment that `--apply` gave it, so its generator is unknown",
      );
    } else if (text!.record?.applied) {
      session.warnings.push(
        warning(null, NO_SPAN, `no item includes \`${shownPath(path)}\` any more, so it can be deleted`),
      );
    } else if (!text!.record && !includerOf(session, path)) {
      passOver(file, "it has no record, and no item that is compiled includes it");
    } else {
      const subject = subjectOf(job, path, text!);
      plans.push(subject ? planFile(job, subject, { ...request, style: styleOf(text!), output: path }) : null);
    }
  }
  const together = applied.length ? planApply(job, applied, { ...request, style: {} }) : null;
  const examined = plans.filter(Boolean).length + (together ? applied.length : 0);
  return { changes: [...plans, together].flatMap((plan) => plan ?? []), examined };
}
