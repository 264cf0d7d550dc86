/** Cases that kiln gets wrong, as `GROUP/FILE.rs` with the reason. One that starts to pass fails the suite. */
export const KNOWN_FAILURES: ReadonlyMap<string, string> = new Map<string, string>([]);
