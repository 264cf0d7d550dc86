// The crates of the corpus, pinned.

export interface Dependency {
  readonly name: string;
  readonly version: string;
  readonly features?: readonly string[];
}

export interface CorpusCrate extends Dependency {
  /** Crates whose constants it re-exports, which count as its own. */
  readonly companions?: readonly Dependency[];
  /** What else its driver needs. */
  readonly helpers?: readonly Dependency[];
  /** Its constants are private, so rustc reads a copy in which they are not. kiln still reads the original. */
  readonly isOpened?: boolean;
}

export const CORPUS: readonly CorpusCrate[] = [
  { name: "base64", version: "0.22.1" },
  { name: "bitflags", version: "2.13.2" },
  { name: "bnum", version: "0.12.1" },
  { name: "bytemuck", version: "1.25.2", features: ["must_cast", "const_zeroed", "min_const_generics"] },
  { name: "chrono", version: "0.4.46", isOpened: true },
  { name: "const-oid", version: "0.9.6", features: ["db"] },
  { name: "const-primes", version: "0.9.11" },
  { name: "const-str", version: "0.6.4" },
  { name: "const_format", version: "0.2.37", features: ["assertcp"] },
  { name: "const_panic", version: "0.2.17", features: ["rust_1_88"] },
  { name: "constcat", version: "0.5.1" },
  { name: "crc", version: "3.4.0", companions: [{ name: "crc-catalog", version: "2.5.0" }] },
  { name: "crypto-bigint", version: "0.5.5" },
  { name: "hex-literal", version: "0.4.1" },
  { name: "httparse", version: "1.10.1", isOpened: true },
  { name: "keccak-const", version: "0.2.0" },
  { name: "konst", version: "0.3.17", features: ["rust_1_83"] },
  { name: "kuznyechik", version: "0.9.0", isOpened: true },
  { name: "libc", version: "0.2.191" },
  { name: "num_enum", version: "0.7.6" },
  { name: "phf", version: "0.14.0", features: ["macros"] },
  {
    name: "postcard-rpc",
    version: "0.12.1",
    helpers: [
      { name: "postcard-schema", version: "0.2.5", features: ["derive"] },
      { name: "serde", version: "1.0.228", features: ["derive"] },
    ],
  },
  { name: "sha2-const", version: "0.1.3" },
  { name: "strum", version: "0.28.0", features: ["derive"] },
  { name: "unicode-width", version: "0.2.3", isOpened: true },
  { name: "zerocopy", version: "0.8.66", features: ["derive"] },
];
