// `--profile` and `--profile-out`. Loaded only when one of them is given.
import { printableJson } from "../diagnostics/mod.ts";
import { Profiler } from "../eval/mod.ts";
import { writeAtomically } from "../host/mod.ts";
import type { JobSession } from "../jobs/mod.ts";
import { callTrees, flameGraph, type Profile, profileText, speedscopeFile, summarize } from "../jobs/profile/mod.ts";
import { stderr } from "./terminal.ts";

export class ProfileReport {
  readonly profiler: Profiler = new Profiler();

  summary(session: JobSession): Profile {
    return summarize(this.profiler, session);
  }

  print(session: JobSession): void {
    stderr.line(`\n${profileText(this.summary(session), stderr.paint)}`);
  }

  write(session: JobSession, path: string): void {
    const trees = callTrees(this.profiler, session);
    const text = /\.svg$/i.test(path) ? flameGraph(trees) : `${printableJson(speedscopeFile(trees))}\n`;
    writeAtomically(path, new TextEncoder().encode(text));
  }
}
