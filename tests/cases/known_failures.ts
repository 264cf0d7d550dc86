/** Cases that kiln gets wrong, as `GROUP/FILE.rs` with the reason. One that starts to pass fails the suite. */
export const KNOWN_FAILURES: ReadonlyMap<string, string> = new Map<string, string>([
  ["ub/empty-static-reads-itself.rs", "a read of no bytes through a reference is lowered to nothing"],
  ["ub/invalid-value-in-some.rs", "wrapping a value in a variant does not check that the tag reads back"],
  ["ub/padding-after-assignment.rs", "a tuple is built apart and copied whole, with its uninitialised padding"],
  ["ub/swap-with-itself.rs", "the library's `swap` does not check for overlap"],
  ["ub/write-through-transmuted-reference.rs", "only a borrow marks a pointer as shared, and `transmute` does not"],
]);
