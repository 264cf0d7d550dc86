// The applications on which the language server is measured, and the edits that are made to them.
import { join } from "@std/path";
import { kindOfPath } from "../../src/host/mod.ts";
import { outputOf, run } from "../corpus/packages.ts";
import { Client } from "./client.ts";

interface Application {
  readonly name: string;
  readonly version: string;
  /** The file that is edited: the root of its binary. */
  readonly root: string;
}

const APPLICATIONS: readonly Application[] = [
  { name: "ripgrep", version: "14.1.1", root: "crates/core/main.rs" },
  { name: "fd-find", version: "10.2.0", root: "src/main.rs" },
];

/** What is added to the file. Each edit changes the constant, and a function that uses it. */
const probe = (edit: number): string =>
  `\nconst PROBE: usize = size_of::<Option<String>>() + ${edit};\npub fn probe() -> usize { PROBE + ${edit} }\n`;

/** A copy of an application, open in a server. */
export class Sitting {
  readonly path: string;
  readonly #original: string;
  #edits = 0;

  constructor(readonly name: string, readonly folder: string, root: string, readonly client: Client) {
    this.path = join(folder, root);
    this.#original = Deno.readTextFileSync(this.path);
    client.open(this.path, this.#original + probe(0));
  }

  edit(): void {
    this.client.replace(this.path, probe(this.#edits), probe(++this.#edits));
  }

  /** Makes an edit on disk, as Cargo needs it. The server goes on reading its buffer. */
  editOnDisk(): void {
    Deno.writeTextFileSync(this.path, this.#original + probe(this.#edits));
  }

  async hover(): Promise<void> {
    const text = await this.client.hover(this.path, "const ‸PROBE");
    if (!text?.includes(`= ${24 + this.#edits} `)) throw new Error(`the hover is wrong: ${text}`);
  }

  async diagnostics(): Promise<void> {
    const [first] = await this.client.diagnostics(this.path);
    if (first) throw new Error(`a false diagnostic: ${first.message}`);
  }
}

/** Of the published source. A package without a library is in no one's metadata, but `cargo info` unpacks it. */
function copyOf({ name, version }: Application, work: string): string {
  outputOf(run("cargo", ["info", `${name}@${version}`], work));
  const sources = join(Deno.env.get("CARGO_HOME") ?? join(Deno.env.get("HOME")!, ".cargo"), "registry/src");
  const unpacked = [...Deno.readDirSync(sources)].map((registry) => join(sources, registry.name, `${name}-${version}`));
  outputOf(run("cp", ["-R", unpacked.find(kindOfPath)!, name], work));
  return join(work, name);
}

/** One row for each application. `KILN_BENCH_ONLY` names a single one. */
export async function rowsFor(kiln: string, measure: (sitting: Sitting) => Promise<string[]>): Promise<string[][]> {
  const rows: string[][] = [];
  for (const application of APPLICATIONS) {
    const { name, root } = application;
    if (name !== (Deno.env.get("KILN_BENCH_ONLY") ?? name)) continue;
    const work = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "kiln-bench-" }));
    try {
      const folder = copyOf(application, work);
      await using client = await new Client([kiln, "lsp"]).initialize();
      const sitting = new Sitting(name, folder, root, client);
      await sitting.diagnostics();
      rows.push([name, ...await measure(sitting)]);
    } finally {
      Deno.removeSync(work, { recursive: true });
    }
  }
  return rows;
}
