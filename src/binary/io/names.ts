// How messages write places in binaries.

/** `lib.a(main.o)`, as linkers write it. */
export function placeName(file: string, member: string | null): string {
  return member === null ? file : `${file}(${member})`;
}

export function hex(offset: number): string {
  return `0x${offset.toString(16)}`;
}
