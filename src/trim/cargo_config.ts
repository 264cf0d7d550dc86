// The settings of Cargo's that kiln needs before Cargo runs: how a build is wrapped, and where its results go.
import { dirname, join, resolve } from "@std/path";
import { parse as parseToml } from "smol-toml";
import { ancestors, kindOfPath, unlessRefused } from "../host/mod.ts";
import type { Job } from "./job.ts";

/** Where Cargo runs, and what it is given on top of kiln's own environment. */
type Place = Pick<Job, "cwd" | "env">;

function variable(place: Place, name: string): string | undefined {
  return place.env[name] ?? Deno.env.get(name);
}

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

export function cargoHome(job: Place): string {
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
  /** Every file that was looked for, present or not. */
  readonly paths: string[] = [];

  /** `given` are the values of `--config`. */
  constructor(private readonly job: Place, given: readonly string[] = []) {
    this.#given = given.toReversed().flatMap((text) =>
      kindOfPath(resolve(job.cwd, text))
        ? this.#fromFile(resolve(job.cwd, text))
        : this.#withIncluded({ table: tableOf(text), base: job.cwd }, job.cwd)
    );
    this.#files = [...ancestors(job.cwd).map((folder) => join(folder, ".cargo")), cargoHome(job)]
      .flatMap((folder) => this.#fromFile(join(folder, kindOfPath(join(folder, "config")) ? "config" : "config.toml")));
  }

  #fromFile(path: string): Layer[] {
    if (this.paths.includes(path)) return [];
    this.paths.push(path);
    return this.#withIncluded({ table: readToml(path), base: resolve(path, "../..") }, dirname(path));
  }

  #withIncluded(layer: Layer, folder: string): Layer[] {
    const included = [layer.table.include ?? []].flat().map((entry) => String(valueAt(entry, "path") ?? entry));
    return [layer, ...included.reverse().flatMap((path) => this.#fromFile(resolve(folder, path)))];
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

  /** Undefined for the default, which is in the workspace. */
  targetFolder(): string | undefined {
    const short = variable(this.job, "CARGO_TARGET_DIR");
    const found = short ? { value: short, base: this.job.cwd } : this.#find(["build", "target-dir"]);
    return typeof found?.value === "string" ? resolve(found.base, found.value) : undefined;
  }

  /** A program of the `build` table, which a variable of the short name overrides. */
  program(key: "rustc" | "rustc-wrapper" | "rustc-workspace-wrapper"): string | undefined {
    const short = variable(this.job, key.toUpperCase().replaceAll("-", "_"));
    const found = short === undefined ? this.#find(["build", key]) : { value: short, base: this.job.cwd };
    if (typeof found?.value !== "string" || found.value === "") return undefined;
    return found.value.includes("/") ? resolve(found.base, found.value) : found.value;
  }
}
