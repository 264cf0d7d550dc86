import type { ByteStream } from "../io/stream.ts";

/** Text that an archive keeps about a member, or about itself. */
export interface Label {
  readonly kind: "name" | "link" | "header";
  readonly text: string;
}

/** One thing in an archive. It is valid until the next is asked for. */
export interface Entry {
  /** As stored, and only ever shown. Null for what belongs to the archive itself. */
  readonly name: string | null;
  readonly labels?: readonly Label[];
  /** What the archive says its contents take. */
  readonly size?: number;
  /** Absent for folders, links and devices. Throws a `FormatError` if only this entry cannot be read. */
  readonly open?: () => ByteStream;
}

/** A name for bytes that have none. */
export function nameAt(offset: number): string {
  return `@0x${offset.toString(16)}`;
}
