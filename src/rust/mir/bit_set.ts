/** A set of the integers below a fixed size. Ranges are half-open. */
export class BitSet {
  readonly #words: Uint32Array;

  constructor(readonly size: number) {
    this.#words = new Uint32Array((size + 31) >>> 5);
  }

  has(bit: number): boolean {
    return (this.#words[bit >>> 5]! & (1 << bit)) !== 0;
  }

  add(bit: number): void {
    this.#words[bit >>> 5]! |= 1 << bit;
  }

  delete(bit: number): void {
    this.#words[bit >>> 5]! &= ~(1 << bit);
  }

  addRange(from: number, to: number): void {
    for (let bit = from; bit < to; bit++) this.add(bit);
  }

  deleteRange(from: number, to: number): void {
    for (let bit = from; bit < to; bit++) this.delete(bit);
  }

  hasAnyIn(from: number, to: number): boolean {
    for (let bit = from; bit < to; bit++) if (this.has(bit)) return true;
    return false;
  }

  /** Returns whether this set grew. */
  unionWith(other: BitSet): boolean {
    const words = this.#words;
    const others = other.#words;
    let added = 0;
    for (let at = 0; at < words.length; at++) {
      added |= others[at]! & ~words[at]!;
      words[at]! |= others[at]!;
    }
    return added !== 0;
  }

  copyFrom(other: BitSet): void {
    this.#words.set(other.#words);
  }

  clone(): BitSet {
    const copy = new BitSet(this.size);
    copy.copyFrom(this);
    return copy;
  }
}
