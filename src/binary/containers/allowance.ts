// Bounds the work that one file can cause, so that an archive made to expand without end is given up in seconds.
import { BeyondKiln } from "../io/errors.ts";

const BASE = 1 << 30;
const RATIO = 100;
/** Opening a member takes about as long as searching this many bytes. */
const MEMBER_COST = 4096;
const LIMIT = `the limit of 1 GiB and ${RATIO} times the file's size`;

/** Ends the work on the whole file. */
export class AllowanceSpent extends Error {}

export class Allowance {
  /** A tar archive's bytes come out of a codec and are also members, so the two are counted apart. */
  #decompressed: number;
  #members: number;

  constructor(fileSize: number) {
    this.#decompressed = this.#members = BASE + RATIO * fileSize;
  }

  *metered(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
    for (const chunk of chunks) {
      if ((this.#decompressed -= chunk.length) < 0) throw new AllowanceSpent(`it expands past ${LIMIT}`);
      yield chunk;
    }
  }

  spendOnMember(): void {
    if ((this.#members -= MEMBER_COST) < 0) throw new AllowanceSpent(`its members add up to more than ${LIMIT}`);
  }

  /** Refuses a member that is too large, and leaves the allowance to the others. */
  reserve(size: number): void {
    if (size > this.#members) throw new BeyondKiln(`its ${size} bytes would take the archive past ${LIMIT}`);
    this.#members -= size;
  }
}
