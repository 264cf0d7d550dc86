// rustc's verdicts for other targets, recorded by the hash of the question, since building `core` for one target takes
// longer than all the tests that use it. A question holds kiln's own answers as assertions. So when an answer or a
// generator changes, the question is new and goes to rustc, and a record can never excuse a wrong value.
import { join } from "@std/path";
import { ROOT } from "../../tools/build_steps/step.ts";
import { askRustc, type Oracle } from "../../tools/cross/oracle.ts";

const RECORDS = join(ROOT, "fixtures/cross_verdicts.json");
const records = JSON.parse(Deno.readTextFileSync(RECORDS));
const used = {};

export const recordedRustc: Oracle = async (triple, source) => {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(source))).toHex();
  const key = `${triple} ${hash.slice(0, 24)}`;
  used[key] = records[key] ?? await askRustc(triple, source);
  if (Deno.env.has("KILN_UPDATE_SNAPSHOTS")) {
    const lines = Object.entries(used).map(([key, errors]) => `  "${key}": ${JSON.stringify(errors)}`);
    Deno.writeTextFileSync(RECORDS, `{\n${lines.join(",\n")}\n}\n`);
  }
  return used[key];
};
