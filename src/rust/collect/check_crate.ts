// The verdict on a whole crate.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import { declaredLifetimeDiagnostics, discriminantLints, knownPanicLints, outermostBody } from "../checks/mod.ts";
import type { AdtDef, BodyOwner, ConstDef, Def, FnDef, ItemDef, StaticDef } from "../defs.ts";
import { checkItemSignature, hasBody } from "../infer/mod.ts";
import { checkRepresentable, layoutOf, TooBig } from "../layout/mod.ts";
import type { Body } from "../mir/mod.ts";
import type { Crate } from "../session.ts";
import {
  anonConstsOf,
  declaredTypeOf,
  flagsOf,
  genericsOf,
  HAS_PARAM,
  monomorphize,
  NO_ARGS,
  predicatesHold,
} from "../types/mod.ts";
import { checkBodyTree } from "./body_checks.ts";
import { Collector } from "./collector.ts";
import { reportFault } from "./faults.ts";
import { Findings, type MissingFeature } from "./findings.ts";
import { constantItem, isFreeConstant } from "./mentions.ts";
import { missingStd } from "./missing_std.ts";

export interface CheckReport {
  /** Errors, warnings and what kiln could not check; each once, in order of position. */
  readonly diagnostics: readonly Diagnostic[];
  /** Of the crate's own functions, constants and statics. */
  readonly bodiesChecked: number;
  readonly bodiesSkipped: number;
  /** How many functions were instantiated with concrete types. */
  readonly instances: number;
  /** Most frequent first. */
  readonly missing: readonly MissingFeature[];
}

type ItemWithBody = FnDef | ConstDef | StaticDef;

export function checkCrate(crate: Crate): CheckReport {
  return new CrateCheck(crate).run();
}

class CrateCheck {
  readonly #findings = new Findings();
  readonly #lateLints: Diagnostic[] = [];
  readonly #sound: Body[] = [];
  /** Bodies with an error of their own, which are neither evaluated nor instantiated. */
  readonly #rejected = new Set<BodyOwner>();
  readonly #collector: Collector;

  constructor(private readonly crate: Crate) {
    this.#collector = new Collector(crate, this.#rejected);
  }

  run(): CheckReport {
    const { crate } = this;
    const { resolver, warnings } = crate.session;
    const findings = this.#findings;
    const items = resolver.items(crate, true);
    for (const diagnostic of resolver.itemDiagnostics(crate)) findings.add(diagnostic, null);
    const owners = items.filter((item) => this.#checkItem(item));
    this.#checkAnonConsts();
    this.#collect(owners);
    const lackOfStd = missingStd(crate);
    if (lackOfStd) findings.add(lackOfStd, null);
    if (!findings.hasHardErrors) { for (const lint of this.#lateLints) findings.add(lint, null); }
    for (const warning of warnings) findings.add(warning, null);
    const bodiesSkipped = owners.filter((owner) => findings.isSkipped(owner)).length;
    return {
      diagnostics: findings.sorted(),
      bodiesChecked: owners.length - bodiesSkipped,
      bodiesSkipped,
      instances: this.#collector.instanceCount,
      missing: findings.rankMissing(),
    };
  }

  /** Runs one step so that nothing it does can hide the others, and says whether it went through. */
  #isolate(def: Def, body: Def | null, step: () => void): boolean {
    const outcome = this.crate.session.isolate(def.span, `checking ${def.name ? `\`${def.name}\`` : "this"}`, step);
    if (!(outcome instanceof Failure)) return true;
    if (body && outcome.diagnostics.length === 0) this.#findings.skip(body, "code that made kiln fail internally");
    for (const diagnostic of outcome.diagnostics) this.#findings.add(diagnostic, body);
    return false;
  }

  /** Does the checks that need no generic arguments, and says whether the item has a body. */
  #checkItem(item: ItemDef): item is ItemWithBody {
    const owner = (item.kind === "fn" || item.kind === "const" || item.kind === "static") && hasBody(item)
      ? item
      : null;
    const hasSignature = this.#isolate(item, owner, () => {
      checkItemSignature(item);
      if (item.kind === "adt") this.#checkType(item);
      if (item.kind === "static" && item.isForeign) requireLayout(item);
      if (item.kind !== "const") return;
      for (const diagnostic of declaredLifetimeDiagnostics(item)) this.#findings.add(diagnostic, null);
    });
    if (!owner) return false;
    if (!this.#isolate(item, owner, () => this.#checkBody(owner)) || !hasSignature) this.#rejected.add(owner);
    return true;
  }

  /** Array lengths, const arguments and discriminants have bodies too, whether or not anything needs their values. */
  #checkAnonConsts(): void {
    for (const def of anonConstsOf(this.crate)) {
      this.#isolate(def, null, () => {
        const { diagnostics, lateLints } = checkBodyTree(def);
        for (const diagnostic of diagnostics) this.#findings.add(diagnostic, null);
        this.#lateLints.push(...lateLints);
      });
    }
  }

  #checkType(adt: AdtDef): void {
    checkRepresentable(adt);
    for (const { item: { discriminant } } of adt.variants) {
      if (discriminant) { for (const lint of discriminantLints(discriminant, adt)) this.#lateLints.push(lint); }
    }
  }

  #checkBody(owner: ItemWithBody): void {
    const { diagnostics, lateLints, sound, unsound } = checkBodyTree(owner);
    for (const diagnostic of diagnostics) this.#findings.add(diagnostic, owner);
    for (const lint of lateLints) this.#lateLints.push(lint);
    for (const body of sound) this.#sound.push(body);
    for (const def of unsound) this.#rejected.add(def);
  }

  #collect(owners: readonly ItemWithBody[]): void {
    // Constants first: their own failures need no chain of mentions to explain them.
    for (const def of owners) {
      if (isFreeConstant(def)) this.#collector.collect({ kind: "constant", def, args: NO_ARGS }, def);
    }
    for (const def of owners) {
      if (def.kind !== "fn" || this.#rejected.has(def) || genericsOf(def).count > 0 || !canExist(def)) continue;
      this.#collector.collect({ kind: "function", def, args: NO_ARGS }, def);
    }
    for (const body of this.#sound) {
      const owner = outermostBody(body.owner);
      this.#isolate(owner, owner, () => canExist(owner) && this.#checkAsWritten(body));
    }
    if (this.crate.session.options.isForEditor) this.#collector.rememberSound();
    for (const fault of this.#collector.faults) reportFault(this.crate, fault, this.#rejected, this.#findings);
  }

  /** What a body needs whether or not anything instantiates it. */
  #checkAsWritten(body: Body): void {
    const { owner } = body;
    for (const { def, args, span } of body.requiredConsts) {
      if (flagsOf(args) & HAS_PARAM) continue;
      const concrete = args.map((arg) => monomorphize(arg, NO_ARGS));
      this.#collector.require(constantItem(def, concrete), owner, span);
    }
    for (const lint of knownPanicLints(body)) this.#findings.add(lint, null);
  }
}

/** Nothing evaluates a foreign static, so nothing else would find that it is too big. */
function requireLayout(def: StaticDef): void {
  const layout = attempt(() => layoutOf(monomorphize(declaredTypeOf(def), NO_ARGS)));
  if (layout instanceof TooBig) throw new Failure({ ...layout.diagnostics[0]!, span: def.span });
}

/** False for a function or constant whose `where` clauses can never hold. */
function canExist(def: BodyOwner): boolean {
  return (def.kind !== "fn" && def.kind !== "const") || attempt(() => predicatesHold(def)) !== false;
}
