import { InputError } from "../../diagnostics/mod.ts";
import { type ByteSource, Reader } from "./reader.ts";

/** Headers are read a few bytes at a time, so small reads share one block. */
const BLOCK_SIZE = 1 << 15;
/** A read far from the last, such as of the next DWARF unit, is likely to stay alone. */
const LONE_BLOCK_SIZE = 1 << 12;

export class FileSource implements ByteSource {
  #block: Uint8Array = new Uint8Array(0);
  #blockStart = 0;

  /** With `origin`, a second thread can open the same file. */
  constructor(
    private readonly file: Deno.FsFile,
    private readonly size: number,
    readonly origin?: { path: string; inode: number | null },
  ) {}

  readInto(offset: number, target: Uint8Array): void {
    const end = offset + target.length;
    if (offset < this.#blockStart || end > this.#blockStart + this.#block.length) {
      if (target.length >= BLOCK_SIZE / 2) return readFully(this.file, offset, target);
      const isLone = offset > this.#blockStart + 2 * BLOCK_SIZE && target.length <= LONE_BLOCK_SIZE;
      const start = isLone ? offset : offset - offset % (BLOCK_SIZE / 2);
      const block = new Uint8Array(Math.min(isLone ? LONE_BLOCK_SIZE : BLOCK_SIZE, this.size - start));
      readFully(this.file, start, block);
      this.#block = block;
      this.#blockStart = start;
    }
    target.set(this.#block.subarray(offset - this.#blockStart, end - this.#blockStart));
  }
}

export function readFully(file: Deno.FsFile, offset: number, target: Uint8Array): void {
  file.seekSync(offset, Deno.SeekMode.Start);
  for (let done = 0; done < target.length;) {
    const count = file.readSync(done ? target.subarray(done) : target);
    if (!count) throw new InputError("the file became shorter while it was read");
    done += count;
  }
}

export function writeFully(file: Deno.FsFile, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += file.writeSync(done ? bytes.subarray(done) : bytes);
}

/** Opens a file for as long as `use` runs. */
export function withHandle<Result>(
  path: string,
  options: Deno.OpenOptions,
  use: (file: Deno.FsFile) => Result,
): Result {
  const file = Deno.openSync(path, options);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

/** Gives `use` a reader of the file, valid until it returns. */
export function withFile<Result>(path: string, use: (reader: Reader, info: Deno.FileInfo) => Result): Result {
  return withHandle(path, { read: true }, (file) => {
    const info = file.statSync();
    return use(new Reader(new FileSource(file, info.size, { path, inode: info.ino }), info.size), info);
  });
}
