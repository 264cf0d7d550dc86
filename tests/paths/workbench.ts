// A temporary folder in which a test builds its inputs with real tools, and patches or scans them.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { refix, type RefixOptions, type RefixResult } from "../../src/binary/patch/refix.ts";
import type { Leak } from "../../src/binary/scan/leak.ts";
import { scan } from "../../src/binary/scan/scan.ts";
import { KILN_ARGS, run } from "../support/kiln.ts";

export const OLD = "/PLACEHOLDER_PLACEHOLDER";
export const NEW = "/srv/checkout/of/the/app";

/** Debian links only some of LLVM's tools into /usr/bin. */
function searchPath(): string {
  const folders = [...Deno.readDirSync("/usr/lib")].filter(({ name }) => name.startsWith("llvm-"));
  return [Deno.env.get("PATH"), ...folders.map(({ name }) => `/usr/lib/${name}/bin`)].join(":");
}

type Outcome = ReturnType<typeof run>;

export class Workbench {
  readonly folder: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "kiln-paths-" }));

  constructor() {
    this.write("a.c", "int puts(const char*);\nint main(void){return puts(__FILE__)<0;}\n");
    this.write("f.c", "const char*volatile p; int start(void){p=__FILE__;return 0;}\n");
    // A section is compressed only if that makes it smaller, which takes several files.
    for (let index = 1; index <= 6; index++) this.write(`m${index}.c`, `int fn${index}(void){return ${index};}\n`);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): Uint8Array<ArrayBuffer> {
    return Deno.readFileSync(this.path(name));
  }

  write(name: string, contents: string | Uint8Array): void {
    Deno.writeFileSync(this.path(name), typeof contents === "string" ? new TextEncoder().encode(contents) : contents);
  }

  /** `$W` is the folder; `$M` and `$R` map it to `$OLD` for C and for Rust. */
  run(script: string): Outcome {
    const W = this.folder;
    const env = { W, OLD, NEW, M: `-ffile-prefix-map=${W}=${OLD}`, R: `--remap-path-prefix=${W}=${OLD}` };
    const tools = { DENO: Deno.execPath(), PWD: W, PATH: searchPath() };
    return run("bash", ["-ec", script], { cwd: W, env: { ...env, ...tools } });
  }

  /** The output of a script that must succeed. */
  sh(script: string): string {
    const { code, stdout, stderr } = this.run(script);
    assertEquals(code, 0, `${script}\n${stderr}`);
    return stdout + stderr;
  }

  kiln(args: readonly string[], denoFlags: readonly string[] = []): Outcome {
    const words = [...KILN_ARGS.toSpliced(1, 0, ...denoFlags), ...args];
    return run(Deno.execPath(), words, { cwd: this.folder, env: { NO_COLOR: "1" } });
  }

  refix(names: readonly string[], options: Partial<RefixOptions> = {}): RefixResult {
    return refix(names.map((name) => this.path(name)), { from: OLD, to: NEW, ...options });
  }

  /** Patches, which must not fail, and returns the warnings. */
  patch(names: readonly string[], options: Partial<RefixOptions> = {}): string {
    const { errors, warnings } = this.refix(names, options);
    assertEquals(errors, []);
    return warnings.map(({ message }) => message).join("\n");
  }

  /** Tries a patch that must be refused with no byte changed, and returns the reason. */
  refusal(names: readonly string[], options: Partial<RefixOptions> = {}): string {
    const before = names.map((name) => this.read(name));
    const { errors, isRefused } = this.refix(names, options);
    assertEquals(isRefused, true);
    assertEquals(names.map((name) => this.read(name).toHex()), before.map((bytes) => bytes.toHex()));
    return errors.map(({ message }) => message).join("\n");
  }

  leaks(name: string, prefixes: readonly string[] = [OLD]): Leak[] {
    const { errors, leaks } = scan([this.path(name)], { prefixes });
    assertEquals(errors, []);
    return leaks;
  }
}

function isInstalled(tool: string): boolean {
  return searchPath().split(":").some((folder) => {
    try {
      return Deno.statSync(join(folder, tool)).isFile;
    } catch {
      return false;
    }
  });
}

/** Declares a test, which is skipped unless all of `tools` are installed. */
export function benchTest(name: string, tools: string, body: (bench: Workbench) => void | Promise<void>): void {
  const ignore = Deno.build.os !== "linux" || !tools.split(" ").every((tool) => !tool || isInstalled(tool));
  Deno.test(name, { ignore }, async () => {
    const bench = new Workbench();
    try {
      await body(bench);
    } finally {
      Deno.removeSync(bench.folder, { recursive: true });
    }
  });
}

export function latin1(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes);
}
