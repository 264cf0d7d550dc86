import { reasonOf } from "../../host/mod.ts";
import type { FileMessage } from "../io/errors.ts";
import { type FoundFile, memberPath, namedFile, walkFiles } from "../io/walk.ts";
import { AttributeAccess } from "./attributes.ts";
import { matchCompanions } from "./companions.ts";
import { finishTornWrites } from "./in_place.ts";
import { PartialFiles } from "./leftovers.ts";
import { type LinkPlan, planLink, stageLink } from "./links.ts";
import { type FilePlan, planFile } from "./plan_file.ts";
import { type PatchOptions, PatchRequest, Refusal } from "./request.ts";
import { stage, type StagedWrite } from "./write.ts";

export interface RefixOptions extends PatchOptions {
  /** Plan and report, but write nothing. */
  readonly dryRun?: boolean;
  /** Write the one input's patched contents here, and leave it as it is. */
  readonly output?: string;
  /** Write nothing if the old prefix is nowhere to be found, or is known to stay somewhere. */
  readonly requireMatch?: boolean;
  /** Patch the other files even if one is refused. */
  readonly keepGoing?: boolean;
  /** Called for each chunk searched, with its file and size. */
  readonly onProgress?: (file: string, bytes: number) => void;
}

export interface RefixResult {
  /** The files patched, or that a dry run would patch, and those without a match. */
  readonly files: { readonly file: string; readonly replaced: number }[];
  readonly warnings: FileMessage[];
  readonly errors: FileMessage[];
  /** How many of the warnings say that the old prefix stays somewhere. */
  readonly remnants: number;
  /** An error stopped the run before any file was changed. */
  readonly isRefused: boolean;
}

/**
 * Replaces a prefix in files, and in the files below folders. Every file is read and checked before any is written.
 * A refused patch, or trouble with a file named in `paths`, stops the run with nothing changed; an unreadable or
 * malformed file found in a folder is reported and passed over. Throws an `InputError` if the options are not valid.
 */
export function refix(paths: readonly string[], options: RefixOptions): RefixResult {
  return new Run(options).run(paths);
}

class Run {
  readonly #request: PatchRequest;
  readonly #errors: FileMessage[] = [];
  readonly #warnings: FileMessage[] = [];
  readonly #links: LinkPlan[] = [];
  #isRefused = false;

  constructor(private readonly options: RefixOptions) {
    this.#request = new PatchRequest(options);
  }

  run(paths: readonly string[]): RefixResult {
    const { dryRun, requireMatch, output } = this.options;
    let plans = this.#planAll(paths);
    if (output !== undefined && this.#errors.length === 0) checkSingleInput(plans);
    this.#checkSections(paths, plans);
    let order = plans;
    if (!this.#isRefused) [plans, order] = this.#linkCompanions(plans);
    const links = this.#links.filter(({ newTarget }) => newTarget !== undefined);
    const staying = this.#links.filter(({ newTarget }) => newTarget === undefined);
    const remnants = plans.reduce((sum, plan) => sum + remnantsOf(plan), staying.length);
    const hasMatch = links.length > 0 || plans.some((plan) => plan.findings.replaced > 0);
    const isWanted = !dryRun && (!requireMatch || hasMatch && remnants === 0);
    const failed = isWanted && !this.#isRefused ? this.#write([...order, ...links]) : new Set();
    const isDone = (plan: FilePlan | LinkPlan): boolean => !this.#isRefused && !failed.has(plan);
    const done = plans.filter(isDone);
    return {
      files: [
        ...done.map(({ file, findings }) => ({ file: file.path, replaced: findings.replaced })),
        ...links.filter(isDone).map(({ file }) => ({ file: file.path, replaced: 1 })),
      ],
      warnings: this.#isRefused ? [] : [...done.flatMap(warningsOf), ...staying.map(linkWarning), ...this.#warnings],
      remnants: this.#isRefused ? 0 : remnants,
      errors: this.#errors,
      isRefused: this.#isRefused,
    };
  }

  #fail(file: string, message: string, stopsRun: boolean): void {
    this.#errors.push({ file, member: null, message });
    if (stopsRun && !this.options.keepGoing) this.#isRefused = true;
  }

  /** Undefined if the step failed. */
  #try<Result>({ path, isNamed }: Omit<FoundFile, "realPath">, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (thrown) {
      this.#fail(path, reasonOf(thrown), isNamed || thrown instanceof Refusal);
      return undefined;
    }
  }

  #planAll(paths: readonly string[]): FilePlan[] {
    const { dryRun, output, onProgress } = this.options;
    const files = new Map<string, FoundFile>();
    const onLink = (link: FoundFile): void => {
      const plan = this.#try(link, () => planLink(link, this.options));
      if (plan) this.#links.push(plan);
    };
    for (const file of walkFiles(paths, (...failure) => this.#fail(...failure), onLink)) files.set(file.realPath, file);
    const plans: FilePlan[] = [];
    // The members of thin archives join the map while it is iterated.
    for (const file of files.values()) {
      this.#request.searcher.onProgress = onProgress && ((bytes) => onProgress(file.path, bytes));
      const plan = this.#try(file, () => {
        if (!dryRun && output === undefined) finishTornWrites(file.realPath);
        return planFile(file, this.#request);
      });
      if (plan) plans.push(plan);
      for (const name of plan?.externalMembers ?? []) {
        const place = { path: `${file.path}(${name})`, isNamed: file.isNamed };
        const member = this.#try(place, () => ({ ...namedFile(memberPath(file, name)), isNamed: file.isNamed }));
        if (member && !files.has(member.realPath)) files.set(member.realPath, member);
      }
    }
    return plans;
  }

  #checkSections(paths: readonly string[], plans: readonly FilePlan[]): void {
    if (this.#isRefused) return;
    for (const name of this.options.sections?.keys() ?? []) {
      if (plans.some((plan) => plan.findings.replacedSections.has(name))) continue;
      this.#fail(paths.length === 1 ? paths[0]! : `${paths[0]} and the rest`, `there is no section ${name}`, true);
    }
  }

  /** Returns the final plans twice: as they came, and in the order to write them. */
  #linkCompanions(plans: readonly FilePlan[]): [FilePlan[], FilePlan[]] {
    const { relinks, warnings } = matchCompanions(plans);
    for (const [{ file }, message] of warnings) this.#warnings.push({ file: file.path, member: null, message });
    const linked = plans.flatMap((plan) =>
      relinks.has(plan) ? this.#try(plan.file, () => planFile(plan.file, this.#request, relinks.get(plan))) ?? [] : plan
    );
    // Binaries go first. Were a debug file finished before its binary, a second run could not tell they are a pair.
    return [linked, linked.toSorted((a, b) => Number(!a.debugLink) - Number(!b.debugLink))];
  }

  /** Returns the plans that could not be carried out. */
  #write(plans: readonly (FilePlan | LinkPlan)[]): Set<FilePlan | LinkPlan> {
    const attributes = new AttributeAccess();
    try {
      return this.#stageAndCommit(plans, attributes);
    } finally {
      attributes.close();
    }
  }

  #stageAndCommit(plans: readonly (FilePlan | LinkPlan)[], attributes: AttributeAccess): Set<FilePlan | LinkPlan> {
    const { output } = this.options;
    const partials = new PartialFiles();
    const failed = new Set<FilePlan | LinkPlan>();
    const staged = new Map<FilePlan | LinkPlan, StagedWrite>();
    for (const plan of plans) {
      if (this.#isRefused || "edits" in plan && plan.edits.length === 0 && output === undefined) continue;
      const write = this.#try(
        { path: output ?? plan.file.path, isNamed: true },
        () => "edits" in plan ? stage(plan, output, partials, attributes) : stageLink(plan, partials),
      );
      if (write) staged.set(plan, write);
      else failed.add(plan);
    }
    for (const [plan, write] of staged) {
      try {
        if (this.#isRefused) write.discard();
        else write.commit();
      } catch (thrown) {
        write.discard();
        failed.add(plan);
        this.#fail(output ?? plan.file.path, `${reasonOf(thrown)}; the same command will finish the patch`, false);
      }
    }
    return failed;
  }
}

function checkSingleInput(plans: readonly FilePlan[]): void {
  if (plans.length === 1 && plans[0]!.file.isNamed) return;
  throw new Refusal("an output file needs exactly one input file, not several, a folder or a thin archive");
}

/** Bitcode holds its own, packed copy of the paths that were found beside it. */
function remnantsOf({ findings }: FilePlan): number {
  const hasCode = [...findings.opaqueContents].some((contents) => !contents.startsWith("compressed"));
  return findings.remnants + Number(hasCode && findings.replaced > 0);
}

function linkWarning({ file, target }: LinkPlan): FileMessage {
  const message = `left this symbolic link to ${target} unchanged: under the new prefix it would lead nowhere`;
  return { file: file.path, member: null, message };
}

function warningsOf({ file, findings }: FilePlan): FileMessage[] {
  const opaque = [...findings.opaqueContents].map((contents) => ({
    member: null,
    message: `it holds ${contents}, inside which paths cannot all be replaced; ${adviceFor(contents)}`,
  }));
  return [...findings.warnings, ...opaque].map((warning) => ({ file: file.path, ...warning }));
}

function adviceFor(contents: string): string {
  return contents.startsWith("compressed")
    ? "unpack it first"
    : "link-time optimisation can bring the old prefix back, so patch the linked program too";
}
