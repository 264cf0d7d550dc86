// Extended attributes, which hold a file's capabilities, access list and security label. Deno has no calls for them,
// so this asks the C library, on Linux and where the permission to do so has been given.
import { decode, encode, UTF8 } from "../../paths/mod.ts";

export const CAPABILITIES = "security.capability";
/** The kernel's limit, for a value and for the list of names. */
const MAX_SIZE = 1 << 16;
const CALLS = {
  listxattr: { parameters: ["buffer", "buffer", "usize"], result: "isize" },
  getxattr: { parameters: ["buffer", "buffer", "buffer", "usize"], result: "isize" },
  setxattr: { parameters: ["buffer", "buffer", "buffer", "usize", "i32"], result: "i32" },
} as const;

export type Attributes = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

/** Keeps the library open for one run. */
export class AttributeAccess {
  readonly #library = Deno.build.os === "linux" && Deno.permissions.querySync({ name: "ffi" }).state === "granted"
    ? Deno.dlopen("libc.so.6", CALLS)
    : undefined;
  readonly #buffer = new Uint8Array(MAX_SIZE);

  read(path: string): Attributes {
    if (!this.#library) return new Map();
    const { listxattr, getxattr } = this.#library.symbols;
    const [file, buffer, room] = [cString(path), this.#buffer, BigInt(MAX_SIZE)];
    const filled = (size: bigint): Uint8Array<ArrayBuffer> => buffer.slice(0, Math.max(0, Number(size)));
    const names = decode(filled(listxattr(file, buffer, room))).split("\0").slice(0, -1);
    return new Map(names.map((name) => [name, filled(getxattr(file, cString(name), buffer, room))]));
  }

  /** Takes what `read` gave. Returns the names of those that the system refused. */
  write(path: string, attributes: Attributes): string[] {
    return [...attributes].filter(([name, value]) =>
      this.#library!.symbols.setxattr(cString(path), cString(name), value, BigInt(value.length), 0) !== 0
    ).map(([name]) => name);
  }

  close(): void {
    this.#library?.close();
  }
}

function cString(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(encode(`${text}\0`, UTF8));
}
