// Questions to the rustc that Cargo chose. The answers lie beside a unit's record, and last as long as it does: Cargo
// has every unit recorded again when the compiler changes.
import { InputError } from "../../diagnostics/mod.ts";
import { reasonOf, unlessRefused } from "../../host/mod.ts";
import type { Toolchain } from "../project.ts";
import type { Unit } from "./units.ts";

interface Answers {
  /** When the record was written. */
  readonly recordedAt: number;
  readonly byQuestion: Record<string, string>;
}

export class CargoToolchain implements Toolchain {
  readonly #path: string;
  readonly #answers: Answers;

  constructor(private readonly unit: Unit) {
    this.#path = `${unit.recordPath}.answers`;
    const recordedAt = Deno.statSync(unit.recordPath).mtime!.getTime();
    let stored: Answers | undefined;
    try {
      stored = JSON.parse(Deno.readTextFileSync(this.#path));
    } catch {
      // Absent, or half written by another run: rustc is asked again.
    }
    this.#answers = stored?.recordedAt === recordedAt ? stored : { recordedAt, byQuestion: {} };
  }

  get rustc(): string {
    return this.unit.call.program;
  }

  get sysroot(): string {
    return this.ask(["--print=sysroot"]).replace(/\n$/, "");
  }

  get version(): string {
    return /^release: (\S+)/m.exec(this.ask(["-vV"]))?.[1] ?? "unknown";
  }

  get host(): string {
    return /^host: (\S+)/m.exec(this.ask(["-vV"]))?.[1] ?? "unknown";
  }

  ask(args: readonly string[], env: Readonly<Record<string, string>> = {}): string {
    const question = JSON.stringify([args, env]);
    const { byQuestion } = this.#answers;
    if (byQuestion[question] !== undefined) return byQuestion[question];
    const answer = byQuestion[question] = this.#run(args, env);
    // The folder may move to a machine with another processor, and a file may be edited.
    const lasting = Object.entries(byQuestion).filter(([asked]) => !/=native"|\.json"/.test(asked));
    const text = JSON.stringify({ ...this.#answers, byQuestion: Object.fromEntries(lasting) });
    unlessRefused(() => Deno.writeTextFileSync(this.#path, text));
    return answer;
  }

  #run(args: readonly string[], extra: Readonly<Record<string, string>>): string {
    const { cwd, variables } = this.unit.call;
    const env = { ...Object.fromEntries(variables), ...extra };
    let reason: string;
    try {
      const output = new Deno.Command(this.rustc, { args: [...args], cwd, env, stdin: "null" }).outputSync();
      if (output.success) return new TextDecoder().decode(output.stdout);
      reason = new TextDecoder().decode(output.stderr).trimEnd();
    } catch (thrown) {
      reason = reasonOf(thrown);
    }
    throw new InputError(`\`rustc ${args.join(" ")}\` failed: ${reason}`);
  }
}
