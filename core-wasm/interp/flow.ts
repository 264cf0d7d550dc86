// Jumps, calls and the counting of steps. A handler that returns zero has changed nothing, so the host can retry it.
import { Control, Frame, Header, Stop } from "../../generated/interp_abi";

export class Flow {
  @inline
  static stop(reason: u32): u32 {
    store<u32>(Control.Stop, reason);
    return 0;
  }

  @inline
  static charge(steps: u32): bool {
    const fuel = load<u32>(Control.Fuel);
    if (fuel < steps) return <bool> Flow.stop(Stop.Fuel);
    store<u32>(Control.Fuel, fuel - steps);
    return true;
  }

  @inline
  static jump(_pc: u32, _frame: u32, target: u32): u32 {
    return target;
  }

  @inline
  static branchOnBool(_pc: u32, _frame: u32, value: u64, onFalse: u32, onTrue: u32): u32 {
    if (value == 0) return onFalse;
    return value == 1 ? onTrue : 0;
  }

  @inline
  static loop(_pc: u32, _frame: u32, steps: u32, target: u32): u32 {
    return Flow.charge(steps) ? target : 0;
  }

  @inline
  static select(pc: u32, _frame: u32, value: u64, lowest: u64, count: u32): u32 {
    const index = value - lowest;
    return load<u32>(pc + (index < count ? 4 * <u32> index + 4 : 0), 16);
  }

  /** Why a frame at this place and depth cannot run the function with this header; zero if it can. */
  @inline
  static obstacle(header: u32, frame: u32, depth: u32): u32 {
    if (depth + load<u32>(header, Header.InlinedDepth) > load<u32>(Control.FrameLimit)) return Stop.FrameLimit;
    return frame + load<u32>(header, Header.FrameSize) > load<u32>(Control.StackEnd) ? Stop.StackFull : 0;
  }

  @inline
  static copyPool(header: u32, frame: u32): void {
    const pool = frame + load<u32>(header, Header.PoolOffset);
    const size = load<u32>(header, Header.PoolSize);
    for (let at: u32 = 0; at < size; at += 16) store<v128>(pool + at, load<v128>(header + at, Header.Pool));
  }

  /** `entrance` holds the new version's header and the address of the loop in it. */
  static upgrade(_pc: u32, frame: u32, steps: u32, entrance: u32): u32 {
    const header = load<u32>(entrance);
    const obstacle = Flow.obstacle(header, frame, load<u32>(frame, Frame.Depth));
    if (obstacle) return Flow.stop(obstacle);
    if (!Flow.charge(steps)) return 0;
    Flow.copyPool(header, frame);
    return load<u32>(entrance, 4);
  }

  @inline
  static call(pc: u32, frame: u32): u64 {
    const fuel = load<u32>(Control.Fuel);
    const steps = load<u32>(pc, 4);
    if (fuel < steps) return Flow.stop(Stop.Fuel);
    const header = load<u32>(load<u32>(pc, 8));
    if (!header) return Flow.stop(Stop.NotLowered);
    const distance = load<u32>(pc, 12);
    const callee = frame + distance;
    const depth = load<u32>(frame, Frame.Depth) + load<u32>(pc, 16);
    const obstacle = Flow.obstacle(header, callee, depth);
    if (obstacle) return Flow.stop(obstacle);
    store<u32>(Control.Fuel, fuel - steps);
    const results = pc + 24 + 4 * load<u32>(pc, 20);
    let register = callee + Frame.Registers;
    for (let argument = pc + 24; argument < results; argument += 4, register += 8) {
      store<u64>(register, load<u64>(frame + load<u32>(argument)));
    }
    Flow.copyPool(header, callee);
    store<u32>(callee, results, Frame.Return);
    store<u32>(callee, distance, Frame.CallerDistance);
    store<u32>(callee, depth, Frame.Depth);
    return <u64> callee << 32 | load<u32>(header, Header.Entry);
  }

  /** The return address is that of the call's result registers, which the next instruction follows. */
  @inline
  static leave(pc: u32, frame: u32): u64 {
    if (!Flow.charge(load<u32>(pc, 4))) return 0;
    const caller = frame - load<u32>(frame, Frame.CallerDistance);
    let result = load<u32>(frame, Frame.Return);
    const end = pc + 12 + 4 * load<u32>(pc, 8);
    for (let value = pc + 12; value < end; value += 4, result += 4) {
      store<u64>(caller + load<u32>(result), load<u64>(frame + load<u32>(value)));
    }
    return <u64> caller << 32 | result;
  }
}
