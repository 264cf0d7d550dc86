// A `deno task` script: bakes one constant into the file named by its argument, for `include!`.
import { bake } from "kiln";

const path = `${import.meta.dirname}/../tables.rs`;
const { baked, diagnostics } = await bake({ path, item: "CRC_TABLE", hex: true });
for (const { rendered } of diagnostics) console.error(rendered);
if (!baked) Deno.exit(1);
Deno.writeTextFileSync(Deno.args[0] ?? "crc_table.rs", baked.source);
console.log(`baked a ${baked.type}`);
