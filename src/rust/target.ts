/** The machine that constants are computed for. */
export interface Target {
  readonly triple: string;
  /** In bytes. */
  readonly pointerSize: number;
  /** Types of this many bytes or more are too big. */
  readonly objectSizeBound: bigint;
  /** `name` or `name="value"`. */
  readonly cfg: readonly string[];
}

export const X86_64_LINUX: Target = {
  triple: "x86_64-unknown-linux-gnu",
  pointerSize: 8,
  objectSizeBound: 1n << 61n,
  cfg: [
    "unix",
    'panic="unwind"',
    'target_abi=""',
    'target_arch="x86_64"',
    'target_endian="little"',
    'target_env="gnu"',
    'target_family="unix"',
    'target_os="linux"',
    'target_pointer_width="64"',
    'target_vendor="unknown"',
    ...["fxsr", "sse", "sse2"].map((feature) => `target_feature="${feature}"`),
    ...["8", "16", "32", "64", "ptr"].map((width) => `target_has_atomic="${width}"`),
  ],
};
