// Time and memory of `kiln check` on input far beyond real code. It needs GNU time.
import { join } from "@std/path";
import { DEEP, EXPLOSIVE, LONG } from "./hostile_inputs.ts";
import { printTable, withTempFolder } from "./measure.ts";

interface Cost {
  readonly status: number;
  readonly seconds: number;
  readonly mebibytes: number;
}

function costOf(kiln: string, source: string): Cost {
  return withTempFolder((folder) => {
    const [path, report] = [join(folder, "input.rs"), join(folder, "time")];
    Deno.writeTextFileSync(path, source);
    const args = ["--quiet", "--format=%U %S %M", `--output=${report}`, "timeout", "120", kiln, "check", path];
    const { code } = new Deno.Command("/usr/bin/time", { args, stdout: "null", stderr: "null" }).outputSync();
    const [user, system, kibibytes] = Deno.readTextFileSync(report).split(" ").map(Number);
    return { status: code, seconds: user! + system!, mebibytes: Math.ceil(kibibytes! / 1024) };
  });
}

function cells({ status, seconds, mebibytes }: Cost): string[] {
  return [`${status}`, `${seconds.toFixed(2)} s`, `${mebibytes} MiB`];
}

export default function (kiln: string): void {
  const header = ["Input", "Size", "Exit", "CPU", "Memory"];
  const long = LONG.map(([name, size, source]) => {
    const [tenth, whole] = [costOf(kiln, source(size / 10)), costOf(kiln, source(size))];
    return [name, `${size}`, ...cells(whole), `${(whole.seconds / tenth.seconds).toFixed(1)}x`];
  });
  printTable([...header, "Against a tenth"], long);
  const nested = DEEP.flatMap(([name, size, source]) =>
    [size, 100_000].map((depth) => [`nested ${name}`, `${depth}`, ...cells(costOf(kiln, source(depth)))])
  );
  const explosive = EXPLOSIVE.map(([name, size, source]) => [name, `${size}`, ...cells(costOf(kiln, source(size)))]);
  printTable(header, [...nested, ...explosive]);
}
