// Reads a program's description from each line of the input, and writes kiln's verdict as a line of the output.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { check, InputError } from "../../src/mod.ts";
import type { Program } from "./programs.ts";
import { describe, type Verdict } from "./verdict.ts";

async function verdictOn(program: Program): Promise<Verdict> {
  try {
    const { status, diagnostics } = await check({ ...program, crateName: "program" });
    const reason = diagnostics.find(({ level, code }) => (status === "error" ? level : code?.code) === status);
    return { status, detail: describe(reason) };
  } catch (thrown) {
    if (thrown instanceof InputError) return { status: "error", detail: thrown.message };
    const cause = ((thrown as Error).cause ?? thrown) as Error;
    return { status: "internal error", detail: `${cause.stack ?? cause}`.split("\n", 2).join(" ") };
  }
}

for await (const line of createInterface({ input: Readable.from(Deno.stdin.readable) })) {
  console.log(JSON.stringify(await verdictOn(JSON.parse(line))));
}
