// Copies and fills, which carry every byte's state along.
import { ByteState, Contents, Control, Handle, Stop } from "../../generated/interp_abi";
import { Access, checkAccess, isUninit, writeUninit } from "./access";
import { fail } from "./fault";
import { handleOf, Pointer } from "./pointer";
import { Head, Record } from "./record";
import { dropStates, ensureStates, LARGEST_SMALL, makeUniform, materialize } from "./storage";

const LARGEST_INLINE_COPY: u64 = 256;
const BYTES_BETWEEN_PAUSES: u64 = 1 << 27;

let bytesSincePause: u64 = 0;

/** A few steps may copy for seconds, so copying too makes the interpreter pause for progress and Ctrl-C. */
function countWork(size: u32): void {
  bytesSincePause += size;
  if (bytesSincePause < BYTES_BETWEEN_PAUSES) return;
  bytesSincePause = 0;
  store<u32>(Control.Withheld, load<u32>(Control.Withheld) + load<u32>(Control.Fuel));
  store<u32>(Control.Fuel, 0);
}

/** The position of the first of `size` bytes that has a bit of `mask`; `size` if there is none. */
export function firstByteWith(address: u32, size: u32, mask: u32): u32 {
  const masks = i8x16.splat(<i8> mask);
  let at: u32 = 0;
  while (size - at >= 16 && !v128.any_true(v128.and(load<v128>(address + at), masks))) at += 16;
  while (at < size && !(load<u8>(address + at) & mask)) at++;
  return at;
}

function isAllZero(address: u32, size: u32): bool {
  return firstByteWith(address, size, 0xff) == size;
}

function isPlain(record: u32, at: u32, size: u32): bool {
  return !Record.states(record) || isAllZero(Record.states(record) + at, size);
}

/** Readies a range for plain data, which the caller then writes. */
function preparePlain(record: u32, at: u32, size: u32): bool {
  const isWhole = size > LARGEST_SMALL && size == Record.size(record);
  countWork(size);
  if (!materialize(record, isWhole)) return false;
  if (isWhole) dropStates(record);
  else if (Record.states(record)) memory.fill(Record.states(record) + at, <u8> ByteState.Data, size);
  return true;
}

function writeByte(record: u32, at: u32, size: u32, byte: u8): bool {
  if (byte == 0 && Record.contents(record) == Contents.Zero) return true;
  if (byte == 0 && size > LARGEST_SMALL && size == Record.size(record)) makeUniform(record, Contents.Zero);
  else if (preparePlain(record, at, size)) memory.fill(Record.data(record) + at, byte, size);
  else return false;
  return true;
}

/** Fills `total` bytes at `address` with copies of the `size` bytes at `from`. */
function repeatBytes(address: u32, total: u32, from: u32, size: u32): void {
  memory.copy(address, from, size);
  for (let done = size; done < total; done += min(done, total - done)) {
    memory.copy(address + done, address, min(done, total - done));
  }
}

/** Writes `total` bytes at `at`, repeating the `size` bytes at `from`. */
function transfer(target: u32, at: u32, total: u32, source: u32, from: u32, size: u32): bool {
  if (Record.contents(source) == Contents.Uninit) return writeUninit(target, at, total);
  if (Record.contents(source) == Contents.Zero) return writeByte(target, at, total, 0);
  if (isPlain(source, from, size)) {
    if (!preparePlain(target, at, total)) return false;
  } else {
    countWork(total);
    if (!ensureStates(target)) return false;
    repeatBytes(Record.states(target) + at, total, Record.states(source) + from, size);
    const scale = load<u32>(Control.HandleScale);
    const handles = Record.states(source) + Record.size(source) + from * scale;
    if (scale) {
      repeatBytes(Record.states(target) + Record.size(target) + at * scale, total * scale, handles, size * scale);
    }
  }
  repeatBytes(Record.data(target) + at, total, Record.data(source) + from, size);
  return true;
}

export class Bulk {
  /** `T` is `u64` if stored pointers hold their own handles, and else `u32`. */
  @inline
  static copy<T>(
    next: u32,
    to: u64,
    from: u64,
    size: u64,
    toOffset: u32,
    fromOffset: u32,
    toMask: u32,
    fromMask: u32,
    _mayOverlap: u32,
  ): u32 {
    const target = Head.placeOf(to);
    const source = Head.placeOf(from);
    const toGuard = Head.guardOf(to);
    const fromGuard = Head.guardOf(from);
    const at = <u64> <u32> to + toOffset;
    const start = <u64> <u32> from + fromOffset;
    if (size - 1 >= LARGEST_INLINE_COPY || Head.data(target) == Head.data(source) || !Head.states(target)) return 0;
    if (Head.deniesRead(fromGuard, from) || Head.deniesWrite(toGuard, to)) return 0;
    if (start + size > Head.limit(fromGuard) || at + size > Head.limit(toGuard)) return 0;
    if (Head.isMisaligned(from, fromMask) || Head.isMisaligned(to, toMask)) return 0;
    for (let done: u32 = 0; done < <u32> size; done += 16) {
      const lanes = Access.firstLanes(min(<u32> size - done, 16));
      const read = <u32> start + done;
      const states = Head.states(source) ? load<v128>(Head.states(source) + read) : i8x16.splat(0);
      Bulk.blend(Head.data(target) + <u32> at + done, load<v128>(Head.data(source) + read), lanes);
      Bulk.blend(Head.states(target) + <u32> at + done, states, lanes);
      if (sizeof<T>() < 8 && i8x16.bitmask(v128.and(states, lanes))) {
        const scale = load<u32>(Control.HandleScale);
        Bulk.copyFew(
          Head.states(target) + <u32> Head.limit(toGuard) + (<u32> at + done) * scale,
          Head.states(source) + <u32> Head.limit(fromGuard) + read * scale,
          min(<u32> size - done, 16) * scale,
        );
      }
    }
    return next;
  }

  /** Up to 32 bytes. */
  @inline
  static copyFew(to: u32, from: u32, size: u32): void {
    Bulk.blend(to, load<v128>(from), Access.firstLanes(min(size, 16)));
    if (size > 16) Bulk.blend(to + 16, load<v128>(from, 16), Access.firstLanes(size - 16));
  }

  @inline
  static blend(address: u32, bytes: v128, lanes: v128): void {
    store<v128>(address, v128.bitselect(bytes, load<v128>(address), lanes));
  }

  static copySlow(
    to: u64,
    from: u64,
    size: u64,
    toOffset: u32,
    fromOffset: u32,
    toMask: u32,
    fromMask: u32,
    mayOverlap: u32,
  ): bool {
    if (size == 0) {
      // Even a copy of no bytes may not read the static that is being initialised.
      const handle = handleOf(from) & ~Handle.Frozen;
      if (handle && handle == load<u32>(Control.OwnStatic)) return fail(Stop.PendingStatic, from);
      return Pointer.checkAlign(from, fromMask) && Pointer.checkAlign(to, toMask);
    }
    const source = checkAccess(from, fromOffset, size, fromMask, false);
    const target = source ? checkAccess(to, toOffset, size, toMask, true) : 0;
    if (!target) return false;
    const at = <u32> to + toOffset;
    const start = <u32> from + fromOffset;
    if (!mayOverlap && target == source && max(at, start) - min(at, start) < <u32> size) return fail(Stop.Overlap);
    return transfer(target, at, <u32> size, source, start, <u32> size);
  }

  /** `from` is the start of a temporary or constant of `size` bytes; neither `size` nor `count` is zero. */
  static repeat(to: u64, from: u64, size: u64, count: u64, offset: u32, mask: u32): bool {
    const source = checkAccess(from, 0, size, 0, false);
    const target = source ? checkAccess(to, offset, size * count, mask, true) : 0;
    if (!target) return false;
    const at = <u32> to + offset;
    const total = <u32> (size * count);
    if (isUninit(source, 0, <u32> size)) return writeUninit(target, at, total);
    if (Record.contents(source) == Contents.Stored && isPlain(source, 0, <u32> size)) {
      if (isAllZero(Record.data(source), <u32> size)) return writeByte(target, at, total, 0);
    }
    return transfer(target, at, total, source, 0, <u32> size);
  }

  /** As in rustc, alignment does not matter. */
  static fill(to: u64, byte: u64, size: u64): bool {
    if (size == 0) return true;
    const target = checkAccess(to, 0, size, 0, true);
    return target != 0 && writeByte(target, <u32> to, <u32> size, <u8> byte);
  }
}
