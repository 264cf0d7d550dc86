// Embeds the xz and bzip2 decoders of two npm packages. `scan` is synchronous, so it cannot import them on need, and
// importing them at the start would load Deno's Node layer. As a string and a function they cost nothing until used.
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
  // Bundlers keep the comments that begin with `/*!`, and the licences ask for that.
  const bzip2 = sourceOf("unbzip2-stream/decoder").replace("/*", "/*!");
  writeGenerated(
    "codecs.ts",
    `// @ts-nocheck\n${notice}\nexport const XZ_WASM_BASE64: string = "${wasm}";\n` +
      `export function loadBzip2(): unknown {\nconst module = {};\n${bzip2}\nreturn module.exports;\n}\n`,
  );
}

const step: BuildStep = { inputs: ["deno.lock"], run };

export default step;
