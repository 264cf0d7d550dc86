// Jumps, calls and the counting of steps. A handler that returns zero has changed nothing, so the host can retry it.
import { Control, Frame, Header, Stop } from "../../generated/interp_abi";

export class Flow {
  @inline
  static stop(reason: u32): u32 {
    store<u32>(Control.Stop, reason);
    return 0;
  }

  @inline
  static lacksFuel(steps: u32): bool {
    return load<u32>(Control.Fuel) < steps;
  }

  @inline
  static charge(steps: u32): void {
    store<u32>(Control.Fuel, load<u32>(Control.Fuel) - steps);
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
    if (Flow.lacksFuel(steps)) return Flow.stop(Stop.Fuel);
    Flow.charge(steps);
    return target;
  }

  @inline
  static step(next: u32, steps: u32): u32 {
    return Flow.loop(0, 0, steps, next);
  }

  @inline
  static select(pc: u32, _frame: u32, value: u64, lowest: u64, count: u32): u32 {
    const index = value - lowest;
    return load<u32>(pc + (index < count ? 4 * <u32> index + 4 : 0), 16);
  }

  /** `header` holds the four words of a function's header. */
  @inline
  static isTooDeep(header: v128, depth: u32): bool {
    return depth + <u32> i32x4.extract_lane(header, <u8> (Header.InlinedDepth / 4)) > load<u32>(Control.FrameLimit);
  }

  @inline
  static lacksStack(header: v128, frame: u32): bool {
    return frame + <u32> i32x4.extract_lane(header, <u8> (Header.FrameSize / 4)) > load<u32>(Control.StackEnd);
  }

  /** Returns the address of the code that follows the pool. */
  @inline
  static copyPool(address: u32, header: v128, frame: u32): u32 {
    const pool = frame + i32x4.extract_lane(header, <u8> (Header.PoolOffset / 4));
    const size = <u32> i32x4.extract_lane(header, <u8> (Header.PoolSize / 4));
    for (let at: u32 = 0; at < size; at += 16) store<v128>(pool + at, load<v128>(address + at, Header.Pool));
    return address + Header.Pool + size;
  }

  /** `entrance` holds the address of the new version and that of the loop in it. */
  static upgrade(pc: u32, frame: u32, steps: u32, entrance: u32): u32 {
    const header = load<v128>(load<u32>(entrance));
    if (Flow.isTooDeep(header, load<u32>(frame, Frame.Depth))) return Flow.stop(Stop.FrameLimit);
    if (Flow.lacksStack(header, frame)) return Flow.stop(Stop.StackFull);
    const target = Flow.loop(pc, frame, steps, load<u32>(entrance, 4));
    if (target) Flow.copyPool(load<u32>(entrance), header, frame);
    return target;
  }

  @inline
  static call(pc: u32, frame: u32, steps: u32, cell: u32, distance: u32, deeper: u32, count: u32): u64 {
    if (Flow.lacksFuel(steps)) return Flow.stay(frame, Stop.Fuel);
    const address = load<u32>(cell);
    if (!address) return Flow.stay(frame, Stop.NotLowered);
    const header = load<v128>(address);
    const callee = frame + distance;
    const depth = load<u32>(frame, Frame.Depth) + deeper;
    if (Flow.isTooDeep(header, depth)) return Flow.stay(frame, Stop.FrameLimit);
    if (Flow.lacksStack(header, callee)) return Flow.stay(frame, Stop.StackFull);
    Flow.charge(steps);
    const results = pc + 24 + 4 * count;
    let register = callee + Frame.Registers;
    for (let argument = pc + 24; argument < results; argument += 4, register += 8) {
      store<u64>(register, load<u64>(frame + load<u32>(argument)));
    }
    store<u64>(callee, <u64> distance << 32 | results, Frame.Return);
    store<u32>(callee, depth, Frame.Depth);
    return <u64> callee << 32 | Flow.copyPool(address, header, callee);
  }

  /** The return address is that of the call's result registers, which the next instruction follows. */
  @inline
  static leave(pc: u32, frame: u32, steps: u32, count: u32): u64 {
    if (Flow.lacksFuel(steps)) return Flow.stay(frame, Stop.Fuel);
    Flow.charge(steps);
    const link = load<u64>(frame, Frame.Return);
    const caller = frame - <u32> (link >> 32);
    let result = <u32> link;
    const end = pc + 12 + 4 * count;
    for (let value = pc + 12; value < end; value += 4, result += 4) {
      store<u64>(caller + load<u32>(result), load<u64>(frame + load<u32>(value)));
    }
    return <u64> caller << 32 | result;
  }

  @inline
  static stay(frame: u32, reason: u32): u64 {
    return <u64> frame << 32 | Flow.stop(reason);
  }
}
