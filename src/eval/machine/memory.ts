// What the host knows about allocations: where locals come from, and which global each other record stands for.
import type { Span } from "../../diagnostics/mod.ts";
import { type Layout, layoutOf } from "../../rust/layout/mod.ts";
import type { Crate, StaticDef, ValueReferent } from "../../rust/mod.ts";
import { declaredTypeOf, isFreeze, monomorphize, NO_ARGS, type Ty } from "../../rust/types/mod.ts";
import { Allocation as Field, ByteState, Contents, Handle, Kind, Site } from "../bytecode/abi.ts";
import { Allocation, pointerTo, recordAddress } from "./allocation.ts";
import type { Image } from "./image.ts";
import type { Machine } from "./machine.ts";

/** Sizes and offsets saturate here: no allocation is as large. */
export const BEYOND_MEMORY = 0xffff_ffff;

/** Longer literals are not worth comparing; each has its own memory. */
const LONGEST_SHARED_LITERAL = 1024;

/** A local variable or temporary, as the source of allocations. */
export interface Origin {
  readonly layout: Layout;
  readonly name: string | null;
  readonly made: Span;
  readonly ended: Span | null;
}

function staticTy(def: StaticDef): Ty {
  return monomorphize(declaredTypeOf(def), NO_ARGS);
}

export function isMutableStatic(def: StaticDef): boolean {
  return def.item.isMut || !isFreeze(staticTy(def), null);
}

export class Memory {
  readonly #origins = new Map<number, Origin>();
  readonly #referents = new Map<number, ValueReferent>();
  readonly #handles = new Map<unknown, number>();

  /** `user` is the crate for which all values here are computed. */
  constructor(readonly machine: Machine, readonly user: Crate) {}

  createSite(origin: Origin): number {
    const { machine } = this;
    const site = machine.allocateBlock(Site.Bytes);
    machine.setWord(site + Site.Free, 0);
    machine.setWord(site + Site.Size, Math.min(origin.layout.size, BEYOND_MEMORY));
    machine.setWord(site + Site.Align, origin.layout.align);
    this.#origins.set(site, origin);
    return site;
  }

  originOf(site: number): Origin | undefined {
    return this.#origins.get(site);
  }

  referentOf(allocation: Allocation): ValueReferent | undefined {
    return this.#referents.get(allocation.handle);
  }

  /** A pointer to immutable plain bytes. As in rustc, equal literals share their memory. */
  literal(bytes: Uint8Array, align = 1): bigint {
    const key = bytes.length <= LONGEST_SHARED_LITERAL
      ? `${align}:${Reflect.apply(String.fromCharCode, null, bytes)}`
      : bytes;
    return this.#pointerFor(key, () => this.#createImmutable(bytes, null, align));
  }

  /** A pointer to an immutable copy of the image. */
  constant({ bytes, states }: Image, align: number): bigint {
    const isPlain = states.subarray(0, bytes.length).every((state) => state === ByteState.Data);
    return pointerTo(this.#createImmutable(bytes, isPlain ? null : states, align));
  }

  /** `ty` is a function item or closure. */
  functionPointer(ty: Ty): bigint {
    return this.#pointerFor(ty, () => this.#createGlobal(Kind.Function, 0, 1, { kind: "function", ty }));
  }

  vtable(concrete: Ty, dyn: Ty): bigint {
    return this.#pointerFor(`${concrete.id} ${dyn.id}`, () => {
      const { size, align } = layoutOf(concrete);
      const handle = this.#createGlobal(Kind.Vtable, 0, this.machine.target.aligns.pointer, {
        kind: "vtable",
        concrete,
        dyn,
      });
      const record = recordAddress(this.machine, handle);
      this.machine.setWord(record + Field.Data, Math.min(size, BEYOND_MEMORY));
      this.machine.setWord(record + Field.States, align);
      return handle;
    });
  }

  /** Needs no value: a static is evaluated when its memory is first read. */
  staticPointer(def: StaticDef): bigint {
    return this.#pointerFor(def, () => {
      const { size, align } = layoutOf(staticTy(def));
      const handle = this.#createGlobal(Kind.Pending, Math.min(size, BEYOND_MEMORY), align, { kind: "static", def });
      this.machine.view.setUint8(recordAddress(this.machine, handle) + Field.Contents, Contents.Uninit);
      return handle;
    });
  }

  /** Gives a static the memory of its finished value. */
  defineStatic(def: StaticDef, value: Allocation): Allocation {
    const { machine } = this;
    const handle = Number(this.staticPointer(def) >> 32n);
    const [to, from] = [recordAddress(machine, handle), recordAddress(machine, value.handle)];
    machine.words.copyWithin(to / 4, from / 4, (from + Field.Bytes) / 4);
    machine.setWord(to + Field.Handle, handle | Handle.Frozen);
    return new Allocation(machine, handle);
  }

  /** Makes a local outlive its evaluation. From then on nothing may write to it. */
  makeGlobal(allocation: Allocation, isMutable: boolean): void {
    const { machine } = this;
    const record = recordAddress(machine, allocation.handle);
    machine.view.setUint8(record + Field.Kind, isMutable ? Kind.Mutable : Kind.Immutable);
    machine.setWord(record + Field.Handle, allocation.handle | Handle.Frozen);
    if (isMutable) machine.setWord(record + Field.Limit, 0);
  }

  #createImmutable(bytes: Uint8Array, states: Uint8Array | null, align: number): number {
    const { machine } = this;
    const handle = machine.createRecord(Kind.Immutable, bytes.length, align);
    const record = recordAddress(machine, handle);
    machine.setWord(record + Field.Limit, bytes.length);
    machine.setWord(record + Field.Data, machine.store(bytes));
    if (states) machine.setWord(record + Field.States, machine.store(states));
    return handle;
  }

  #createGlobal(kind: number, size: number, align: number, referent: ValueReferent): number {
    const handle = this.machine.createRecord(kind, size, align);
    this.#referents.set(handle, referent);
    return handle;
  }

  #pointerFor(key: unknown, create: () => number): bigint {
    let handle = this.#handles.get(key);
    if (handle === undefined) this.#handles.set(key, handle = create());
    return pointerTo(handle);
  }
}
