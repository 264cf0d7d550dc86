// The settings of Cargo's that decide how a build is wrapped.
import { join, resolve } from "@std/path";
import { parse as parseToml } from "smol-toml";
import { ancestors, kindOfPath, unlessRefused } from "../host/mod.ts";
import { type Job, variable } from "./job.ts";

export type Table = Readonly<Record<string, unknown>>;

/** The value at a path of keys, if all on the way are tables. */
export function valueAt(table: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (value, key) => typeof value === "object" && value && Object.hasOwn(value, key) ? (value as Table)[key] : undefined,
    table,
  );
}

/** Empty if it is malformed, which Cargo will report. */
function tableOf(text: string): Table {
  try {
    return parseToml(text, { integersAsBigInt: "asNeeded" });
  } catch {
    return {};
  }
}

export function readToml(path: string): Table {
  return tableOf(unlessRefused(() => Deno.readTextFileSync(path)) ?? "");
}

export function cargoHome(job: Job): string {
  return resolve(job.cwd, variable(job, "CARGO_HOME") || join(variable(job, "HOME") ?? "/", ".cargo"));
}

interface Layer {
  readonly table: Table;
  /** Where its relative paths start. */
  readonly base: string;
}

export class CargoSettings {
  /** Each list has the strongest first. */
  readonly #given: readonly Layer[];
  readonly #files: readonly Layer[];

  /** `given` are the values of `--config`. */
  constructor(private readonly job: Job, given: readonly string[] = []) {
    const fromFile = (path: string): Layer => ({ table: readToml(path), base: resolve(path, "../..") });
    this.#given = given.toReversed().map((text) =>
      kindOfPath(resolve(job.cwd, text)) ? fromFile(resolve(job.cwd, text)) : { table: tableOf(text), base: job.cwd }
    );
    this.#files = [...ancestors(job.cwd).map((folder) => join(folder, ".cargo")), cargoHome(job)]
      .flatMap((folder) => ["config", "config.toml"].map((name) => join(folder, name)).find(kindOfPath) ?? [])
      .map(fromFile);
  }

  #find(keys: readonly string[]): { value: unknown; base: string } | undefined {
    const name = `CARGO_${keys.join("_").toUpperCase().replaceAll("-", "_")}`;
    const read = ({ table, base }: Layer): { value: unknown; base: string } => ({
      value: valueAt(table, ...keys),
      base,
    });
    return [...this.#given.map(read), { value: variable(this.job, name), base: this.job.cwd }, ...this.#files.map(read)]
      .find(({ value }) => value !== undefined);
  }

  get(...keys: string[]): unknown {
    return this.#find(keys)?.value;
  }

  /** `build.rustc` or `build.rustc-wrapper`, which a variable of the short name overrides. */
  program(key: "rustc" | "rustc-wrapper"): string | undefined {
    const short = variable(this.job, key.toUpperCase().replace("-", "_"));
    const found = short === undefined ? this.#find(["build", key]) : { value: short, base: this.job.cwd };
    if (typeof found?.value !== "string" || found.value === "") return undefined;
    return found.value.includes("/") ? resolve(found.base, found.value) : found.value;
  }
}
