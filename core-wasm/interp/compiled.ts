// Passing a frame between the interpreter and compiled code (src/eval/compile/).
//
// Compiled code keeps registers and fuel in locals, and its calls make no frames, though they leave room for them.
// When it gives up, each of its functions, innermost first, puts its live registers in `Control.Spill` and calls
// `suspend`. The stack is then just as if the interpreter had come that far itself.
import { Control, Frame, Header, Native, Stop } from "../../generated/interp_abi";
import { Flow } from "./flow";

function copyRegisters(to: u32, from: u32, size: u32): void {
  for (let at: u32 = 0; at < size; at += 8) store<u64>(to + at, load<u64>(from + at));
}

/** `pc` is where the innermost function goes on, and for the others the return address of their call. */
export function suspend(address: u32, frame: u32, depth: u32, pc: u32, fuel: i32): void {
  const header = load<v128>(address);
  copyRegisters(frame + Frame.Registers, Control.Spill, load<u32>(address, Header.PoolOffset) - Frame.Registers);
  Flow.copyPool(address, header, frame);
  store<u32>(frame, depth, Frame.Depth);
  if (load<u32>(Control.Pc)) {
    const distance = load<u32>(address, Header.FrameSize);
    store<u64>(frame + distance, <u64> distance << 32 | pc, Frame.Return);
  } else {
    store<u32>(Control.Pc, pc);
    store<u32>(Control.Frame, frame);
    store<i32>(Control.Unspent, fuel);
  }
}

/** Hands the `count` results in `Control.Spill` to the frame's caller. */
function deliver(frame: u32, count: u32): u64 {
  const caller = frame - load<u32>(frame, Frame.CallerDistance);
  const results = load<u32>(frame, Frame.Return);
  for (let index: u32 = 0; index < count; index++) {
    store<u64>(caller + load<u32>(results + 4 * index), load<u64>(Control.Spill + 8 * index));
  }
  return <u64> caller << 32 | (results + 4 * count);
}

export class Compiled {
  static enter(pc: u32, frame: u32, slot: u32, entry: u32, registerCount: u32, resultCount: u32): u64 {
    const fuel = load<u32>(Control.Fuel);
    if (fuel <= Native.Reserve) return <u64> frame << 32 | (pc + 20);
    const withheld = load<u32>(Control.Withheld);
    copyRegisters(Control.Spill, frame + Frame.Registers, 8 * registerCount);
    store<u32>(Control.Entry, entry);
    store<u32>(Control.Entered, load<u32>(Control.Entered) + 1);
    store<u32>(Control.Pc, 0);
    store<u32>(Control.NativeEnd, frame + min(load<u32>(Control.StackEnd) - frame, Native.StackWindow));
    const outcome = call_indirect<i32>(slot, frame, load<u32>(frame, Frame.Depth), fuel - Native.Reserve);
    store<u32>(Control.NativeEnd, 0);
    const left = <u32> (outcome < 0 ? load<i32>(Control.Unspent) : outcome) + Native.Reserve;
    // Much copying asks for a pause by taking the fuel away, of which it has seen only a stale amount.
    const isPaused = load<u32>(Control.Fuel) == 0;
    store<u32>(Control.Withheld, isPaused ? withheld + left : withheld);
    store<u32>(Control.Fuel, isPaused ? 0 : left);
    store<u32>(Control.Stop, Stop.Check);
    return outcome < 0 ? <u64> load<u32>(Control.Frame) << 32 | load<u32>(Control.Pc) : deliver(frame, resultCount);
  }
}
