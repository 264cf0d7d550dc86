// Extended attributes, which hold a file's capabilities, access list and security label. Deno has no calls for them,
// so this asks the C library, on Linux and where the permission to do so has been given.
import { lazy } from "../../lazy.ts";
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

/** The library is the process's, and is closed after each use so that a caller's tests see no open resource. */
function withCalls<Result>(use: (calls: Deno.DynamicLibrary<typeof CALLS>["symbols"]) => Result): Result | undefined {
  if (Deno.build.os !== "linux" || Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return undefined;
  const library = Deno.dlopen("libc.so.6", CALLS);
  try {
    return use(library.symbols);
  } finally {
    library.close();
  }
}

const scratch = lazy(() => new Uint8Array(MAX_SIZE));

function cString(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(encode(`${text}\0`, UTF8));
}

export function attributesOf(path: string): Attributes {
  const buffer = scratch();
  const filled = (size: bigint): Uint8Array<ArrayBuffer> => buffer.slice(0, Math.max(0, Number(size)));
  return new Map(
    withCalls(({ listxattr, getxattr }) =>
      decode(filled(listxattr(cString(path), buffer, BigInt(MAX_SIZE)))).split("\0").slice(0, -1)
        .map((name) => [name, filled(getxattr(cString(path), cString(name), buffer, BigInt(MAX_SIZE)))] as const)
    ),
  );
}

/** Returns the names of those that the system refused. */
export function setAttributes(path: string, attributes: Attributes): string[] {
  if (attributes.size === 0) return [];
  return withCalls(({ setxattr }) =>
    [...attributes].filter(([name, value]) =>
      setxattr(cString(path), cString(name), value, BigInt(value.length), 0) !== 0
    )
  )!.map(([name]) => name);
}
