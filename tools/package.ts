// Writes dist/npm, the program of the npm package: a launcher for Node, and kiln in pieces that load on demand.
import { join } from "@std/path";
import { ROOT } from "./build_steps/step.ts";
import { bundle, HEAP_FLAGS, ISOLATION, PERMISSIONS, STACK_KIB } from "./compile/deno.ts";
import { template } from "./compile/template.ts";

const folder = join(ROOT, "dist/npm");

/** The bundler's names hold a hash of where the sources lay, so two builds would differ. */
function numberPieces(): void {
  const names = new Map([["main.js", "main.js"]]);
  for (const [old, name] of names) {
    const text = Deno.readTextFileSync(join(folder, old)).replace(/(?<="\.\/)[\w-]+-[A-Z\d]{8}\.js(?=")/g, (piece) => {
      if (!names.has(piece)) names.set(piece, `piece_${names.size}.js`);
      return names.get(piece)!;
    });
    Deno.removeSync(join(folder, old));
    Deno.writeTextFileSync(join(folder, name), text);
  }
  // The bundler writes a piece even for an `import()` in code that it then drops.
  const reached = new Set(names.values());
  for (const { name } of [...Deno.readDirSync(folder)]) if (!reached.has(name)) Deno.removeSync(join(folder, name));
}

Deno.mkdirSync(folder, { recursive: true });
for (const { name } of Deno.readDirSync(folder)) Deno.removeSync(join(folder, name), { recursive: true });

await bundle(join(ROOT, "main.ts"), "--code-splitting", "--outdir", folder);
numberPieces();
const launcher = template("npm_launcher.cjs", {
  PERMISSIONS,
  FLAGS: ISOLATION.join(" "),
  STACK_KIB: `${STACK_KIB}`,
  HEAP_FLAGS,
});
Deno.writeTextFileSync(join(folder, "kiln.cjs"), launcher, { mode: 0o755 });
