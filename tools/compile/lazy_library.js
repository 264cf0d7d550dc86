// Stands in for generated/library.ts in the self-extracting kiln. A run needs little of the library's text, which
// inside a bundle would be read, hashed and copied at every start. The file is a line of JSON in the library's shape,
// with `[start, end]` in place of each string, and then the strings.
const bytes = Deno.readFileSync(`${globalThis.kilnFolder}/library.txt`);
const bodyStart = bytes.indexOf(10) + 1;
const decoder = new TextDecoder();

function lazy(shape) {
  if (Array.isArray(shape)) return decoder.decode(bytes.subarray(bodyStart + shape[0], bodyStart + shape[1]));
  const values = new Map();
  return new Proxy(shape, {
    get(_, key) {
      if (!values.has(key) && Object.hasOwn(shape, key)) values.set(key, lazy(shape[key]));
      return values.get(key);
    },
  });
}

export const LIBRARY = lazy(JSON.parse(decoder.decode(bytes.subarray(0, bodyStart))));
