// rustc's verdicts, remembered in a file by compiler, flags and text.
import { createHash } from "node:crypto";
import { dirname, join } from "@std/path";
import type { JsonDiagnostic } from "../../src/mod.ts";
import type { Program } from "./programs.ts";
import { describe, type Verdict } from "./verdict.ts";

const TIMEOUT_MILLISECONDS = 120_000;

function rustcSays(...args: string[]): string {
  return new TextDecoder().decode(new Deno.Command("rustc", { args }).outputSync().stdout).trim();
}

export class Oracle {
  /** Past rustup's proxy, which would take longer than most of the programs. */
  readonly #rustc = join(rustcSays("--print=sysroot"), "bin", "rustc");
  readonly #version = rustcSays("--version");
  readonly #known = new Map<string, Verdict | null>();

  constructor(private readonly cachePath: string) {
    Deno.mkdirSync(dirname(cachePath), { recursive: true });
    Deno.writeTextFileSync(cachePath, "", { append: true });
    for (const line of Deno.readTextFileSync(cachePath).split("\n").slice(0, -1)) {
      this.#known.set(...JSON.parse(line) as [string, Verdict | null]);
    }
  }

  /** Null if rustc crashes or does not finish. */
  async verdict({ path, edition, crateType }: Program): Promise<Verdict | null> {
    // Some errors show only when code is generated, and like kiln it is to be generated for unused functions too.
    const flags = [`--edition=${edition}`, `--crate-type=${crateType}`, "--emit=llvm-bc=-", "-Clink-dead-code"];
    const key = createHash("sha256").update(`${this.#version}${flags}`).update(Deno.readFileSync(path)).digest("hex");
    if (!this.#known.has(key)) {
      this.#known.set(key, await this.#run([...flags, "-Ccodegen-units=1", "--error-format=json", path]));
      Deno.writeTextFileSync(this.cachePath, `${JSON.stringify([key, this.#known.get(key)])}\n`, { append: true });
    }
    return this.#known.get(key)!;
  }

  async #run(args: string[]): Promise<Verdict | null> {
    const folder = Deno.makeTempDirSync({ prefix: "kiln-compare-" });
    const { code, stderr } = await new Deno.Command(this.#rustc, {
      args: [...args, "--crate-name=program", "--out-dir", folder],
      stdout: "null",
      signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    }).output();
    Deno.removeSync(folder, { recursive: true });
    if (code > 1) return null;
    const first = new TextDecoder().decode(stderr).split("\n").filter((line) => line.startsWith("{"))
      .map((line): JsonDiagnostic => JSON.parse(line)).find(({ level }) => level === "error");
    return { status: code === 0 ? "ok" : "error", detail: describe(first) };
  }
}
