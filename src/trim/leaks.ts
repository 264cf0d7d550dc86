// What a trimmed build still gives away.
import { dirname, join, resolve } from "@std/path";
import { type Leak, scan, type ScanResult } from "../binary/mod.ts";
import { ancestors, isUnder, kindOfPath, spellingsOf, unlessRefused } from "../host/mod.ts";
import { ALL_SCOPES } from "../paths/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import { type Job, variable } from "./job.ts";
import { isSystemPath, isWide, sharedFolders } from "./places.ts";
import type { Built } from "./trimmed_build.ts";

/** The folders of this build and this user, and not those that a program may name for other reasons. */
function privateFolders(job: Job, { site, rules, state, log }: Built, others: readonly string[]): string[] {
  const shared = sharedFolders(job);
  const isPrivate = (folder: string | undefined): folder is string =>
    !!folder?.startsWith("/") && (!shared.includes(resolve(folder)) || folder === site.root && folder !== "/");
  const ofTools = [site.cargoFolders?.target, cargoHome(job), site.rustc?.sysroot, state];
  const mapped = [...rules, ...site.folders, ...log.outside, ...log.folders].map(({ from }) => from);
  const working = log.workingFolders.filter((folder) => !isSystemPath(folder));
  const folders = [...new Set([site.root, ...ofTools, ...mapped, ...working, ...others])]
    .filter(isPrivate).sort((a, b) => a.length - b.length);
  const outermost: string[] = [];
  for (const folder of folders) if (!outermost.some((other) => isUnder(folder, other))) outermost.push(folder);
  return [...new Set([site.root, variable(job, "HOME"), ...outermost].filter(isPrivate).flatMap(spellingsOf))];
}

/** The widest folder around the project that is not shared: sources that no wrapper saw are likely to lie in it. */
function surroundings(job: Job, root: string): string | undefined {
  return ancestors(dirname(root))
    .findLast((folder) => dirname(folder) !== "/" && !isWide(job, folder) && !isSystemPath(folder));
}

/** `others` are further folders that the artifacts must not name. */
export function scanArtifacts(job: Job, built: Built, allow: readonly string[], others: readonly string[]): ScanResult {
  const { site, rules, artifacts } = built;
  // What a rule maps a path to is meant to be there.
  const intended = rules.flatMap(({ to }) =>
    to.startsWith("/") && !isUnder(site.root, to) ? to.replace(/[*?[]/g, "[$&]") : []
  );
  const folders = privateFolders(job, built, others);
  const guessed = [...new Set([site.root, ...others].flatMap((root) => surroundings(job, root) ?? []))]
    .filter((around) => !folders.some((folder) => isUnder(around, folder)));
  const result = scan(artifacts, { prefixes: [...folders, ...guessed], allow: [...allow, ...intended] });
  // Data from there, such as an installation prefix, may be meant.
  const isMeant = ({ scope, path, root }: Leak): boolean =>
    scope === "other" && guessed.flatMap(spellingsOf).includes(root) && !folders.some((own) => isUnder(path, own));
  return { ...result, leaks: result.leaks.filter((leak) => !isMeant(leak)) };
}

/** Causes that only the build knows. rustc lists the variables that each crate reads, with their values. */
export function explainLeaks({ log, site }: Built, leaks: readonly Leak[]): string[] {
  const inData = leaks.filter(({ scope }) => scope === "other" || scope === "macro");
  const reasons = (inData.length ? log.units : []).flatMap(({ outDir, stem }) => {
    const dependencies = unlessRefused(() => Deno.readTextFileSync(join(outDir, `${stem}.d`))) ?? "";
    const crate = stem.split("-")[0]!;
    return [...dependencies.matchAll(/^# env-dep:(\w+)=(\/.+)$/gm)]
      .filter(([, , value]) => !crate.startsWith("build_script_") && inData.some(({ path }) => path.startsWith(value!)))
      .map(([, name, value]) =>
        `the crate \`${crate}\` reads env!("${name}"), which is ${value}; no rule changes that`
      );
  });
  const isUntrimmed = ({ scope }: Leak): boolean =>
    scope !== "other" && scope !== "metadata" && !site.scopes.has(scope);
  const untrimmed = leaks.find(isUntrimmed);
  if (untrimmed) reasons.push(`the scope \`${untrimmed.scope}\` was not trimmed; \`--trim-paths object\` includes it`);
  if (leaks.some(({ scope }) => scope === "metadata") && site.scopes.size < ALL_SCOPES.length) {
    reasons.push("a Rust library keeps its real paths for diagnostics; `--trim-paths all` removes them");
  }
  if (!site.cargoFolders && leaks.some((leak) => leak.scope === "debuginfo" && !isUntrimmed(leak))) {
    reasons.push("files compiled earlier without these rules are not rebuilt; if there are any, clean and build again");
  }
  const isCMakeOutput = ({ file }: Leak): boolean =>
    ancestors(dirname(file)).some((folder) => kindOfPath(join(folder, "CMakeCache.txt")));
  if (leaks.some((leak) => leak.section === ".dynstr" && isCMakeOutput(leak))) {
    reasons.push("CMake makes the search path relative if configured with -DCMAKE_BUILD_RPATH_USE_ORIGIN=ON");
  }
  return [...new Set(reasons)];
}
