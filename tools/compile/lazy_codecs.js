// Stands in for generated/codecs.ts in the self-extracting kiln, where a bundle is read and hashed at every start.
export function codecSources() {
  return JSON.parse(Deno.readTextFileSync(`${globalThis.kilnFolder}/codecs.json`));
}
