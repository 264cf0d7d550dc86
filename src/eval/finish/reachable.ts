// Walks over the allocations that a value's bytes point at, whatever its type.
import type { ValueReferent } from "../../rust/mod.ts";
import { Kind } from "../bytecode/abi.ts";
import { type Allocation, targetOf } from "../machine/allocation.ts";
import type { Memory } from "../machine/memory.ts";

/** Visits each allocation pointed at, once, and goes into it if `visit` says so. False if a pointer is incomplete. */
function walk(root: Allocation, visit: (allocation: Allocation) => boolean): boolean {
  if (root.nextPointerByte(0) === root.size) return true;
  const seen = new Set([root.handle]);
  const pending = [root];
  let isWhole = true;
  for (const holder of pending) {
    for (let offset = holder.nextPointerByte(0); offset < holder.size; offset = holder.nextPointerByte(offset)) {
      const pointer = holder.pointerAt(offset);
      offset += pointer === null ? 1 : holder.machine.target.pointerSize;
      if (pointer === null) isWhole = false;
      const allocation = pointer === null ? null : targetOf(holder.machine, pointer).allocation;
      if (!allocation || seen.has(allocation.handle)) continue;
      seen.add(allocation.handle);
      if (visit(allocation)) pending.push(allocation);
    }
  }
  return isWhole;
}

export interface Interning {
  readonly dangling: Allocation | null;
  readonly hasPartialPointer: boolean;
}

/** Makes global the extended temporaries that a finished value points at. */
export function internReachable(memory: Memory, root: Allocation, areMutable: boolean): Interning {
  let dangling: Allocation | null = null;
  const isWhole = walk(root, (allocation) => {
    if (allocation.kind !== Kind.Local) return false;
    if (allocation.isLive) memory.makeGlobal(allocation, areMutable);
    else dangling ??= allocation;
    return allocation.isLive;
  });
  return { dangling, hasPartialPointer: !isWhole };
}

export function referentsOf(memory: Memory, root: Allocation): ValueReferent[] {
  const referents: ValueReferent[] = [];
  walk(root, (allocation) => {
    const referent = memory.referentOf(allocation);
    if (referent) referents.push(referent);
    return !referent;
  });
  return referents;
}
