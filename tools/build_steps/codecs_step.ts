// Embeds the xz and bzip2 decoders of two npm packages. `scan` is synchronous, so it cannot import them on need, and
// importing them at the start would load Deno's Node layer. As text they cost little until used.
import { type BuildStep, ROOT, writeGenerated } from "./step.ts";

/** The text of a file that `deno.json` names, as Deno has installed it. */
function sourceOf(specifier: string): string {
  const script = `import "${specifier}"; console.log(import.meta.resolve("${specifier}"));`;
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args: ["eval", script], cwd: ROOT })
    .outputSync();
  if (!success) throw new Error(`cannot find ${specifier}:\n${new TextDecoder().decode(stderr)}`);
  return Deno.readTextFileSync(new URL(new TextDecoder().decode(stdout).trim()));
}

function run(): void {
  const xz = sourceOf("xz-decompress");
  const [notice, wasm] = [/^\/\*![^]*?\*\//.exec(xz)?.[0], /application\/wasm;base64,([\w+/=]{100,})/.exec(xz)?.[1]];
  if (!notice || !wasm) throw new Error("xz-decompress no longer holds its WebAssembly as a data URL");
  // Each keeps its licence: bundlers drop comments, but not strings.
  const sources = { xzNotice: notice, xzWasmBase64: wasm, bzip2Module: sourceOf("unbzip2-stream/decoder") };
  const type = `Record<${Object.keys(sources).map((key) => `"${key}"`).join(" | ")}, string>`;
  writeGenerated("codecs.ts", `export function codecSources(): ${type} {\n  return ${JSON.stringify(sources)};\n}\n`);
}

const step: BuildStep = { inputs: ["deno.lock"], run };

export default step;
