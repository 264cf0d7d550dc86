// What baking saves: a debug build of each crate alone, before and after one `kiln bake --apply`, in CPU time.
import { join } from "@std/path";
import type { CorpusCrate } from "../corpus/crates.ts";
import { outputOf, run, sourceFolder, writePackage } from "../corpus/packages.ts";
import { formatSeconds, median, printTable, withTempFolder } from "./measure.ts";

const RUNS = 3;

interface Subject extends Pick<CorpusCrate, "name" | "version"> {
  readonly items: readonly string[];
  /** A library of our own that has the items. Without one they are the published crate's. */
  readonly driver?: string;
}

const MODULUS = `use crypto_bigint::{modular::{ConstMontyParams, FixedMontyParams}, Odd, U3072};
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct Modulus;
impl ConstMontyParams<{ U3072::LIMBS }> for Modulus {
    const LIMBS: usize = U3072::LIMBS;
    const PARAMS: FixedMontyParams<{ U3072::LIMBS }> =
        FixedMontyParams::new_vartime(Odd::<U3072>::from_be_hex("${"c90fdaa22168c235".repeat(48)}"));
}
pub static IN_USE: FixedMontyParams<{ U3072::LIMBS }> = Modulus::PARAMS;
`;

const SUBJECTS: readonly Subject[] = [
  { name: "kuznyechik", version: "0.9.0", items: ["ENC_TABLE", "DEC_TABLE"] },
  { name: "shakmaty", version: "0.30.1", items: ["ATTACKS"] },
  { name: "moxcms", version: "0.8.1", items: ["PQ_LUT_TABLE", "HLG_LUT_TABLE"] },
  { name: "crypto-bigint", version: "0.7.12", items: ["Modulus::PARAMS"], driver: MODULUS },
];

/** User and system time of a command and all that it starts. */
function cpuSeconds(argv: readonly string[], folder: string): number {
  const times = outputOf(run("sh", ["-c", '"$@" >/dev/null && times', "sh", ...argv], folder)).trim().split("\n")[1]!;
  return times.matchAll(/(\d+)m([\d.]+)s/g).reduce((sum, [, minutes, seconds]) => sum + 60 * +minutes! + +seconds!, 0);
}

function measure(kiln: string, subject: Subject, folder: string): string[] {
  const { name, version, items, driver } = subject;
  const crate = { name, version } as CorpusCrate;
  const copy = driver ? undefined : join(folder, "copy");
  writePackage(folder, crate, driver ?? "");
  if (copy) {
    outputOf(run("cp", ["-R", sourceFolder(folder, crate), copy], folder));
    writePackage(folder, crate, "", copy);
  }
  const choice = copy ? ["-p", name] : [];
  const build = (): number => {
    Deno.utimeSync(join(copy ?? folder, "src/lib.rs"), new Date(), new Date());
    return cpuSeconds(["cargo", "build", "--quiet", ...choice], folder);
  };
  const buildSeconds = (): string => formatSeconds(median(Array.from({ length: RUNS }, build)));
  // The first build also compiles the dependencies.
  build();
  const before = buildSeconds();
  const ranking: { path: string; estimatedSeconds: number }[] =
    JSON.parse(run(kiln, ["bake", ...choice, "--suggest", "--json"], folder).stdout).constants;
  const estimate = ranking.filter(({ path }) => items.some((item) => path.endsWith(item.split("::").at(-1)!)))
    .reduce((sum, { estimatedSeconds }) => sum + estimatedSeconds, 0);
  const baking = cpuSeconds([kiln, "bake", ...choice, ...items, "--apply"], folder);
  const baked = items.map((item) => `\`${item}\``).join(", ");
  return [`${name} ${version}`, baked, before, buildSeconds(), formatSeconds(estimate), formatSeconds(baking)];
}

export default function (kiln: string): void {
  printTable(
    ["Crate", "Baked", "Build before", "Build after", "Saving as estimated", "`kiln bake`, once"],
    SUBJECTS.map((subject) => withTempFolder((folder) => measure(kiln, subject, folder))),
  );
}
