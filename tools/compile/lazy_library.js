// Stands in for generated/library.ts in the self-extracting kiln. A run needs little of the library's text, which
// inside a bundle would be read, hashed and copied at every start. library.json has the library's shape, with
// `[start, end]` in place of each string; those are offsets in library.txt.
const decoder = new TextDecoder();
// It stays open, so that a long run outlives the pruning of its folder.
const file = Deno.openSync(`${globalThis.kilnFolder}/library.txt`);

function textBetween(start, end) {
  const bytes = new Uint8Array(end - start);
  file.seekSync(start, Deno.SeekMode.Start);
  for (let filled = 0; filled < bytes.length;) {
    const count = file.readSync(bytes.subarray(filled));
    if (count === null) throw new Error(`the files in ${globalThis.kilnFolder} are damaged`);
    filled += count;
  }
  return decoder.decode(bytes);
}

function lazy(shape) {
  if (Array.isArray(shape)) return textBetween(shape[0], shape[1]);
  const values = new Map();
  return new Proxy(shape, {
    get(_, key) {
      if (!values.has(key) && Object.hasOwn(shape, key)) values.set(key, lazy(shape[key]));
      return values.get(key);
    },
  });
}

export const LIBRARY = lazy(JSON.parse(Deno.readTextFileSync(`${globalThis.kilnFolder}/library.json`)));
