// How messages write places in binaries.

/** A file, or something inside one. */
export interface Place {
  readonly file: string;
  /** The whole way in: `!` leads into a package, and brackets into an `ar` archive or a fat file. */
  readonly member: string | null;
  /** It lies in a package or in compressed data, so its offsets are not those of `file`. */
  readonly unpacked?: true;
}

/** `lib.a(main.o)`, as linkers write it, or `app.whl!pkg/_core.so`. */
export function placeName(file: string, member: string | null, isUnpacked = false): string {
  if (member === null) return file;
  return isUnpacked ? `${file}!${member}` : `${file}(${member})`;
}

export function hex(offset: number): string {
  return `0x${offset.toString(16)}`;
}
