import { isAbsolute, join } from "@std/path";
import { plainReason } from "../diagnostics/mod.ts";
import type { FileReader } from "../rust/mod.ts";

/** Reads source files for the front end, and remembers which. */
export class DiskFiles implements FileReader {
  /** Every path asked for, present or not. */
  readonly paths: Set<string> = new Set();

  /** Relative paths start at `base`, if there is one. */
  constructor(private readonly base?: string) {}

  /** Where a source file's path leads on the disk. */
  locate(path: string): string {
    return this.base === undefined || isAbsolute(path) ? path : join(this.base, path);
  }

  readBytes(path: string): Uint8Array | null {
    const located = this.locate(path);
    this.paths.add(located);
    try {
      return Deno.readFileSync(located);
    } catch (thrown) {
      if (thrown instanceof Deno.errors.NotFound || thrown instanceof Deno.errors.NotADirectory) return null;
      throw new Error(plainReason(thrown));
    }
  }
}
