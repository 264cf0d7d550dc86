// The const interpreter's exports. src/eval/machine/ is the only caller.
import { Control, Stop } from "../../generated/interp_abi";
import { dispatch } from "../../generated/interp_dispatch";
import { Access } from "./access";

// Exported so that it stays a function of its own, which V8 compiles without the slow handlers.
export { runFast } from "../../generated/interp_dispatch";
export * from "../../generated/interp_called";
export { suspend } from "./compiled";
export { allocateBlock, freeBlock } from "./heap";
export { handleOf, makePointer, offsetOf } from "./pointer";
export { allocateAt, createRecord, releaseLargeLocals } from "./storage";
export { firstByteWith } from "./bulk";

/** Runs from `pc` in the frame at `frameOffset` in the stack, and returns why it stopped. */
export function run(pc: u32, frameOffset: u32): u32 {
  store<u32>(Control.Stop, Stop.Check);
  const stopped = dispatch(pc, load<u32>(Control.Stack) + frameOffset);
  store<u32>(Control.Pc, <u32> stopped);
  store<u32>(Control.Frame, <u32> (stopped >> 32) - load<u32>(Control.Stack));
  return load<u32>(Control.Stop);
}

export function pointerStates(pointer: u64): u64 {
  return Access.statesOf(pointer);
}
