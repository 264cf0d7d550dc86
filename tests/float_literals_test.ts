// Decimal literals on, just above and just below the point where rounding changes, against rustc.
import { assertEquals } from "@std/assert";
import { Random } from "../tools/fuzz/random.ts";
import { folderWith, hasTool } from "./support/kiln.ts";
import { valueOf } from "./support/rust.ts";
import { runWithRustc } from "./support/rustc.ts";

const SEED = 1;
const BORDERS = 150;
const FORMATS = [{ type: "f32", precision: 24, bias: 127 }, { type: "f64", precision: 53, bias: 1023 }];

/** Halfway between two neighbouring floats, as `digits × 10^exponent`. Subnormal ones take part. */
function border(random: Random, { precision, bias }) {
  const field = random.oneIn(8)
    ? random.below(2)
    : random.oneIn(2)
    ? bias - 8 + random.below(70)
    : random.below(2 * bias);
  const significand = random.bits(precision - 1) + (field > 0 ? 1n << BigInt(precision - 1) : 0n);
  const power = Math.max(field, 1) - bias - precision;
  const odd = 2n * significand + 1n;
  return power >= 0
    ? { digits: odd << BigInt(power), exponent: 0 }
    : { digits: odd * 5n ** BigInt(-power), exponent: power };
}

function spelt(random: Random, digits: bigint, exponent: number): string {
  const text = `${digits}`;
  const sign = random.oneIn(4) ? "-" : "";
  if (exponent < 0 && random.oneIn(3)) {
    const padded = text.padStart(1 - exponent, "0");
    return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
  }
  if (random.oneIn(2)) return `${sign}${text}E${exponent}`;
  return `${sign}${text[0]}.${text.slice(1)}0_e${exponent + text.length - 1}`;
}

function literalsNear(random: Random, { digits, exponent }): string[] {
  const cut = Math.max(0, `${digits}`.length - 17 - random.below(8));
  const short = digits / 10n ** BigInt(cut);
  return [
    ...[-1n, 0n, 1n].map((nudge) => spelt(random, digits * 10n ** 30n + nudge, exponent - 30)),
    ...[0n, 1n].map((nudge) => spelt(random, short + nudge, exponent + cut)),
  ];
}

Deno.test("float literals near a rounding border have rustc's bits", { ignore: !hasTool("rustc") }, async () => {
  const random = new Random(SEED);
  const literals = FORMATS.flatMap((format) =>
    Array.from({ length: BORDERS }, () => literalsNear(random, border(random, format))).flat()
      .map((literal) => `(${literal}${format.type}).to_bits() as u64`)
  );
  const source = `const BITS: &[u64] = &[${literals.join(",\n")}];`;
  using folder = folderWith({ "main.rs": `${source} fn main() { for bits in BITS { println!("{bits}") } }` });
  const expected = runWithRustc(folder.path);
  const actual = (await valueOf(source, "BITS")).slice(1, -1).split(", ");
  assertEquals(literals.filter((_, index) => actual[index] !== expected[index]), []);
});
