// Drop scopes: what must be dropped, and whose storage ends, on each way out of a region.
import type { Span } from "../../../diagnostics/mod.ts";
import type { BlockId, LocalId } from "../mir.ts";
import { jump, localPlace } from "../visit.ts";
import type { Graph } from "./graph.ts";

/** A duty on leaving a scope. It binds the jumps made between the times `since` and `until`. */
export interface Cleanup {
  readonly kind: "drop" | "storageDead";
  readonly local: LocalId;
  readonly since: number;
  until: number;
  /** The blocks that carry it out for jumps, by the block that follows; jumps share them. */
  blocks: Map<BlockId, BlockId> | null;
}

export interface DropScope {
  readonly parent: DropScope | null;
  readonly span: Span;
  /** Where temporaries made in this scope live; null if that is this scope itself. */
  readonly temporaries: DropScope | null;
  cleanups: Cleanup[];
}

/** A target of jumps out of the scopes inside `scope`. */
export interface Exit {
  readonly scope: DropScope;
  readonly jumps: { readonly block: BlockId; readonly scope: DropScope; readonly time: number }[];
}

function endOf(span: Span): Span {
  return { lo: Math.max(span.lo, span.hi - 1), hi: span.hi, ctx: span.ctx };
}

export class Scopes {
  current: DropScope;
  /** The locals whose storage markers matter. Complete for a local once its scope is closed. */
  readonly marked = new Set<LocalId>();
  #time = 0;

  constructor(readonly graph: Graph, span: Span) {
    this.current = { parent: null, span, temporaries: null, cleanups: [] };
  }

  get temporaryScope(): DropScope {
    return this.current.temporaries ?? this.current;
  }

  /** Opens a scope for variables only. */
  open(span: Span): DropScope {
    return this.current = { parent: this.current, span, temporaries: this.temporaryScope, cleanups: [] };
  }

  /** Opens a scope at whose end temporaries die too. */
  openTerminating(span: Span): DropScope {
    return this.current = { parent: this.current, span, temporaries: null, cleanups: [] };
  }

  close(): void {
    const scope = this.current;
    this.current = scope.parent!;
    if (scope.cleanups.length === 0) return;
    scope.cleanups = scope.cleanups.filter(({ kind, local }) => kind === "drop" || this.marked.has(local));
    const span = endOf(scope.span);
    for (const { kind, local, until } of scope.cleanups.toReversed()) {
      if (kind === "storageDead") this.graph.push({ kind, local, span });
      else if (until === Infinity) {
        const target = this.graph.newBlock();
        this.graph.terminate({ kind, place: localPlace(local), target, span }, target);
      }
    }
  }

  schedule(scope: DropScope, kind: Cleanup["kind"], local: LocalId): Cleanup {
    const cleanup = { kind, local, since: this.#time++, until: Infinity, blocks: null };
    scope.cleanups.push(cleanup);
    return cleanup;
  }

  /** From here on the value is surely moved. */
  cancel(cleanup: Cleanup): void {
    cleanup.until = this.#time++;
  }

  newExit(): Exit {
    return { scope: this.current, jumps: [] };
  }

  /** Makes the unfinished `block` leave for `exit` from the current scope. */
  leaveFrom(block: BlockId, exit: Exit): void {
    exit.jumps.push({ block, scope: this.current, time: this.#time++ });
  }

  leave(exit: Exit): void {
    this.leaveFrom(this.graph.current, exit);
    this.graph.current = this.graph.newBlock();
  }

  /** Leads the jumps to `exit`, whose scopes are all closed by now, through their cleanups to `target`. */
  connect(exit: Exit, target: BlockId): void {
    for (const { block, scope: innermost, time } of exit.jumps) {
      const crossed: DropScope[] = [];
      for (let scope = innermost; scope !== exit.scope; scope = scope.parent!) {
        if (scope.cleanups.length > 0) crossed.push(scope);
      }
      let next = target;
      for (const scope of crossed.reverse()) {
        for (const cleanup of scope.cleanups) {
          if (cleanup.since > time) break;
          if (time < cleanup.until) next = this.#cleanupBlock(cleanup, next, scope);
        }
      }
      this.graph.link(block, next, innermost.span);
    }
  }

  /** Goes on where the current block and the jumps to `exit` meet. */
  join(exit: Exit): void {
    if (exit.jumps.length === 0) return;
    this.graph.continueAt(this.graph.newBlock(), exit.scope.span);
    this.connect(exit, this.graph.current);
  }

  /** Goes on where only the jumps to `exit` arrive, and returns the block that was being written. */
  divert(exit: Exit): BlockId {
    const interrupted = this.graph.current;
    this.connect(exit, this.graph.current = this.graph.newBlock());
    return interrupted;
  }

  #cleanupBlock(cleanup: Cleanup, target: BlockId, scope: DropScope): BlockId {
    let block = (cleanup.blocks ??= new Map()).get(target);
    if (block === undefined) {
      const { kind, local } = cleanup;
      const span = endOf(scope.span);
      block = kind === "drop"
        ? this.graph.newBlock([], { kind, place: localPlace(local), target, span })
        : this.graph.newBlock([{ kind, local, span }], jump(target, span));
      cleanup.blocks.set(target, block);
    }
    return block;
  }
}
