/** The machine that constants are computed for. Sizes and alignments are in bytes. */
export interface Target {
  /** For a custom target, its file's name without `.json`. */
  readonly triple: string;
  readonly pointerSize: number;
  readonly isBigEndian: boolean;
  /** Types of this many bytes or more are too big. */
  readonly objectSizeBound: bigint;
  /** Of integers and floats, by their size. */
  readonly aligns: { readonly pointer: number; readonly int: AlignsBySize; readonly float: AlignsBySize };
  /** The least size of a `#[repr(C)]` enum's tag. */
  readonly cEnumSize: number;
  /** `name` or `name="value"`. */
  readonly cfg: readonly string[];
  /** Settings that only the embedded library sees, as they are unstable or kiln's own. */
  readonly libraryCfg: readonly string[];
  /** False if `cfg` may lack some `target_feature`, because only LLVM knows what the target's processor has. */
  readonly knowsFeatures: boolean;
}

export type AlignsBySize = Readonly<Record<number, number>>;
