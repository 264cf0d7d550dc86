/** The exports of the program `name`, whose scripts `evaluate` gives by file name. scripts.ts has their form. */
export function linkChunks(name, evaluate) {
  const first = evaluate(`${name}.js`);
  const loaded = new Map();
  let more;
  function need(chunk) {
    if (!loaded.has(chunk)) loaded.set(chunk, (first[chunk] ?? (more ??= evaluate(`${name}.more.js`))[chunk])(need));
    return loaded.get(chunk);
  }
  return need("main.js");
}
