// Computes a value again under other settings, where reading the source would find too much. Nearly all code uses a
// `usize`, and much of it has checks under `debug_assertions`, but hardly any value depends on either.
import { Failure } from "../../diagnostics/mod.ts";
import type { ValueView } from "../../eval/mod.ts";
import { type CrateInput, sessionCache, type Target } from "../../rust/mod.ts";
import { NO_ARGS } from "../../rust/types/mod.ts";
import type { JobSession } from "../job_session.ts";
import type { Subject } from "../subjects.ts";
import { counterpart, siblingSession } from "./project_view.ts";
import { isSameValue } from "./same_value.ts";

export interface Sample {
  readonly subject: Subject;
  readonly view: ValueView;
}

/** Each way in which real machines differ, and the keys that tell them apart. */
const DIFFERENCES: readonly { readonly keys: readonly string[]; vary(target: Target): Target }[] = [
  {
    keys: ["target_pointer_width"],
    vary(target: Target): Target {
      const pointerSize = target.pointerSize === 8 ? 4 : 8;
      return {
        ...target,
        pointerSize,
        objectSizeBound: pointerSize === 8 ? 1n << 61n : 1n << 31n,
        aligns: { ...target.aligns, pointer: pointerSize },
      };
    },
  },
  {
    keys: ["target_endian"],
    vary: (target) => ({ ...target, isBigEndian: !target.isBigEndian }),
  },
  {
    keys: ["target_arch", "target_os"],
    vary(target: Target): Target {
      const { pointer, int, float } = target.aligns;
      const aligns = {
        pointer,
        int: { ...int, 8: int[8] === 8 ? 4 : 8, 16: int[16] === 16 ? 8 : 16 },
        float: { ...float, 8: float[8] === 8 ? 4 : 8 },
      };
      return { ...target, aligns, cEnumSize: target.cEnumSize === 4 ? 1 : 4 };
    },
  },
];

/** Another configuration of the same project. */
interface Variant {
  readonly session: JobSession;
  inputOf(original: CrateInput): CrateInput;
}

/** Items that are baked together share the work of reading each variant. */
const variants = sessionCache<JobSession, Map<string, Variant>>();

/** `configure` turns each crate's own options, or those that rustc gives it, into the variant's. */
function variant(
  session: JobSession,
  name: string,
  target: Target,
  configure: (cfg: readonly string[], isOwn: boolean) => readonly string[],
): Variant {
  const inputs = new Map<CrateInput, CrateInput>();
  // Getters, because asking a crate for its options may run rustc, and most crates are never read.
  const varied = (input: CrateInput): CrateInput => {
    let externs: CrateInput["externs"] | undefined;
    return Object.create(input, {
      cfg: { get: () => configure(input.cfg, true) },
      builtInCfg: { get: () => input.builtInCfg && configure(input.builtInCfg, false) },
      externs: { get: () => externs ??= new Map(Array.from(input.externs, ([name, other]) => [name, inputOf(other)])) },
    });
  };
  const inputOf = (input: CrateInput): CrateInput => inputs.getOrInsertComputed(input, varied);
  return variants(session).getOrInsertComputed(session, () => new Map()).getOrInsertComputed(name, () => {
    const project = { ...session.project, target, crates: session.project.crates.map(inputOf) };
    return { session: siblingSession(session, project), inputOf };
  });
}

/** The subject's definition in the variant, if it has the same value there. A failure counts as another value. */
function sameIn(
  { session: other, inputOf }: Variant,
  session: JobSession,
  { subject, view }: Sample,
): Subject["def"] | null {
  const outcome = other.isolate(subject.def.span, "trying another configuration", () => {
    const def = counterpart(subject.def, session, other, inputOf);
    const user = other.resolver.crateOf(inputOf(subject.crate));
    return def && isSameValue(view, other.evaluator.view(other.evaluator.evaluate(def, NO_ARGS, user))) ? def : null;
  });
  return outcome instanceof Failure ? null : outcome;
}

/** The `cfg` keys that the value follows, also without naming them: by `usize`, `size_of` or `to_ne_bytes`. */
export function machineKeys(session: JobSession, sample: Sample): string[] {
  const keysOf = (differences: typeof DIFFERENCES): string[] => differences.flatMap(({ keys }) => keys);
  const isSameWith = (differences: typeof DIFFERENCES): boolean => {
    const machine = differences.reduce((target, { vary }) => vary(target), session.target);
    const configure = (cfg: readonly string[]): string[] =>
      cfg.map((option) =>
        option.replace(/^target_endian=.*/, `target_endian="${machine.isBigEndian ? "big" : "little"}"`)
          .replace(/^target_pointer_width=.*/, `target_pointer_width="${8 * machine.pointerSize}"`)
      );
    const target = { ...machine, cfg: configure(machine.cfg) };
    return sameIn(variant(session, keysOf(differences).join(), target, configure), session, sample) !== null;
  };
  if (isSameWith(DIFFERENCES)) return [];
  const decisive = DIFFERENCES.filter((difference) => !isSameWith([difference]));
  return keysOf(decisive.length ? decisive : DIFFERENCES);
}

/** The subject's definition where every crate has `option`, or none has, if its value is the same there. */
export function sameWith(session: JobSession, sample: Sample, option: string, isSet: boolean): Subject["def"] | null {
  const configure = (cfg: readonly string[], isOwn: boolean): string[] =>
    cfg.filter((other) => other !== option).concat(isSet && isOwn ? [option] : []);
  return sameIn(variant(session, `${option} ${isSet}`, session.target, configure), session, sample);
}
