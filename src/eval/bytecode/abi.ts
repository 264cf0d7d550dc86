// The numbers that the host and the WASM interpreter agree on. The build writes each table out for AssemblyScript.

/** Addresses of the interpreter's own variables, 32 bits wide but for the three fault details. Word 0 stays zero. */
export const Control = {
  /** Fuel taken back to end a run early, after much copying. */
  Withheld: 4,
  Fuel: 8,
  /** The instruction that stopped the run, and its frame. */
  Pc: 12,
  Frame: 16,
  Records: 20,
  RecordCount: 24,
  Stack: 28,
  StackEnd: 32,
  FrameLimit: 36,
  MayReadMutable: 40,
  LiveBytes: 44,
  MaxBytes: 48,
  Stop: 52,
  Pointer: 56,
  First: 64,
  Second: 72,
  /** The bytes of handle plane for each byte of data: 0 for 64-bit pointers, 1 for 32-bit ones, and 2 for 16-bit. */
  HandleScale: 80,
  /** The handle of the static that is being initialised; else zero. */
  OwnStatic: 84,
  /** The loop at which compiled code is to start, counted from 1; zero for the start of its function. */
  Entry: 116,
  /** Where in the stack compiled calls must end; zero unless compiled code is running. */
  NativeEnd: 88,
  /** The fuel that compiled code held when it gave up. */
  Unspent: 92,
  /** Two registers, for the results of a handler that compiled code calls. */
  Results: 96,
  /** Counts the entries into compiled code. */
  Entered: 112,
  /** Eight pairs of a 64-bit divisor and its reciprocal, which compiled code remembers. */
  Reciprocals: 128,
  /** Heads of the heap's free lists. */
  FreeLists: 256,
  AliasBuckets: 2048,
  /** One frame's registers, on their way into or out of compiled code. V8 checks no bounds at a fixed address. */
  Spill: 18432,
  End: 51200,
} as const;

export const Native = {
  /** Fuel that is kept back from compiled code, so that it may take this many steps between two checks. */
  Reserve: 32,
  /** The bytes of frames that compiled calls may nest, which bounds their use of the engine's stack. */
  StackWindow: 32768,
  MostRegisters: (Control.End - Control.Spill) / 8,
} as const;

/** What calls know of a function: its newest bytecode, and its newest compiled code if `Signature` is not zero. */
export const Cell = { Header: 0, Signature: 4, Slot: 8, FrameSize: 12, InlinedDepth: 16, Bytes: 20 } as const;

/** Why a run returned to the host. */
export const Stop = {
  Host: 0,
  Fuel: 1,
  NotLowered: 2,
  StackFull: 3,
  FrameLimit: 4,
  PendingStatic: 5,
  OutOfMemory: 6,
  /** The instruction's own check failed; the host knows which. */
  Check: 7,
  NoProvenance: 8,
  Dangling: 9,
  OutOfBounds: 10,
  Misaligned: 11,
  Uninit: 12,
  PointerAsInteger: 13,
  PartialPointer: 14,
  WriteToGlobal: 15,
  WriteThroughShared: 16,
  ReadOfMutable: 17,
  NotData: 18,
  OffsetOverflow: 19,
  OffsetOutOfBounds: 20,
  Overlap: 21,
  DifferentAllocations: 22,
  InexactDistance: 23,
  MaybeNull: 24,
  SizeOverflow: 25,
  NotVtable: 26,
} as const;

/** An allocation's record. */
export const Allocation = {
  /** The size if the fast paths may touch it, and else zero. */
  Limit: 0,
  /** With the `Frozen` bit if the allocation may not be written. */
  Handle: 4,
  Data: 8,
  /** The address of the per-byte states; zero if the contents say it all. */
  States: 12,
  Size: 16,
  Site: 20,
  Align: 24,
  Kind: 26,
  Contents: 27,
  Bytes: 32,
  /** A larger local gets memory and states only when it needs them, and may lose them again. */
  LargestSmall: 512,
  /** The largest alignment that a record tells apart. */
  MaxAlign: 32768,
} as const;

export const Kind = {
  Local: 0,
  Immutable: 1,
  Mutable: 2,
  /** A static that has not been evaluated. */
  Pending: 3,
  Function: 4,
  /** Its `Data` and `States` hold the concrete type's size and alignment. */
  Vtable: 5,
  /** Stands for a pointer whose offset does not fit in 32 bits: `Data` is the real handle, `States` the high half. */
  Alias: 6,
} as const;

/** A large allocation gets no memory while all its bytes are alike. */
export const Contents = { Stored: 0, Uninit: 1, Zero: 2 } as const;

/** A pointer's bytes have the states `Pointer | hash`, each with other bits of the hash. */
export const ByteState = { Data: 0, Uninit: 1, Pointer: 128 } as const;

/** A place in the program that allocates. It reuses only its own records, so a stale pointer still names it. */
export const Site = { Free: 0, Size: 4, Align: 8, Bytes: 16 } as const;

/** A pointer is a handle above a 32-bit offset; a handle is a record's index, a generation and the `Frozen` bit. */
export const Handle = { Frozen: 1, Generation: 2, GenerationMask: 1022, IndexShift: 10 } as const;

export const Frame = { Return: 0, CallerDistance: 4, Depth: 8, Registers: 16 } as const;

/** A function starts with this, and its code follows the pool: constants that are copied into each frame. */
export const Header = { FrameSize: 0, InlinedDepth: 4, PoolOffset: 8, PoolSize: 12, Pool: 16 } as const;

/** How a 128-bit operation treats its operands and overflow. */
export const WideMode = { Wrapping: 0, Unsigned: 1, Signed: 2 } as const;

export const Rounding = { Floor: 0, Ceil: 1, Trunc: 2, TiesEven: 3 } as const;
