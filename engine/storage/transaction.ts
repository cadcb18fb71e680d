import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { requireHeap } from "@/engine/core/require-heap";
import type { DataFile } from "./data-file";
import { Overlay } from "./overlay";
import { readRange } from "./read-range";
import { EVERYTHING, type Row, rowOf, type Rows, type WritableRows } from "./rows";
import type { Scope } from "./scope";
import { bytesInMemory, Snapshot } from "./snapshot";
import type { Table, Watcher } from "./table";
import { checkWrite, findTwin } from "./write-checks";

const MAX_TRANSACTION_BYTES = 512 * 2 ** 20;
const BYTES_BETWEEN_HEAP_CHECKS = 2 ** 20;

/** Writes held in memory over what lies below. `read` does not see them; `write(…).rows` does. */
abstract class Layer implements Scope {
  protected readonly overlays = new Map<Table, Overlay>();

  abstract read(table: Table): Rows;
  abstract requireDurability(): void;
  abstract commit(): void;
  abstract abort(): void;
  protected abstract claim(table: Table, rows: Rows, key: string, after: Row | undefined): void;

  overlay(table: Table): Overlay {
    let overlay = this.overlays.get(table);
    if (!overlay) this.overlays.set(table, (overlay = new Overlay(this.read(table))));
    return overlay;
  }

  write(table: Table): WritableRows {
    const rows = this.overlay(table);
    const write = (key: string, existed: boolean, after: Row | undefined): void => {
      this.claim(table, rows, key, after);
      rows.size = rows.count() + (after ? 1 : 0) - (existed ? 1 : 0);
      rows.set(key, after?.body);
    };
    return {
      rows,
      write: (key, before, after) => write(key, before !== undefined, after),
      truncate() {
        const keys = [...readRange(rows, undefined, EVERYTHING, false, (entry) => entry.position)];
        for (const key of keys) write(key, true, undefined);
      },
    };
  }
}

/** Reads a snapshot, keeps its writes to itself, and stores them in one SQLite transaction at its commit. */
export class Transaction extends Layer {
  private readonly snapshot: Snapshot;
  private readonly claimed: [Table, string][] = [];
  private announceEnd!: () => void;
  /** Also this transaction's identity among claims. */
  private readonly ended = new Promise<void>((resolve) => (this.announceEnd = resolve));
  private bytes = 0;
  private nextHeapCheck = BYTES_BETWEEN_HEAP_CHECKS;
  private durable = false;

  constructor(
    private readonly file: DataFile,
    watchers: Set<Watcher>,
    private readonly onEnd: () => void,
    private readonly maxBytes = MAX_TRANSACTION_BYTES,
  ) {
    super();
    this.snapshot = new Snapshot(watchers);
  }

  read(table: Table): Rows {
    return this.snapshot.rows(table);
  }

  requireDurability(): void {
    this.durable = true;
  }

  claim(table: Table, rows: Rows, key: string, after: Row | undefined): void {
    const past = this.snapshot.rows(table);
    const claims = checkWrite(table, rows, key, after, this.ended);
    if (past.hides(key) || (after && past.bodies.size > 0 && hasNewTwin(table, past, after))) {
      throw new EngineError(ERRORS.conflict, `write-write conflict; document key: ${key}`);
    }
    const limit = Math.min(this.maxBytes, MAX_TRANSACTION_BYTES);
    if (this.bytes + bytesInMemory(after?.body) > limit) {
      throw new EngineError(
        ERRORS.resourceLimit,
        `Maximal transaction size limit of ${limit} bytes is reached`,
      );
    }
    if (this.bytes >= this.nextHeapCheck) {
      requireHeap(BYTES_BETWEEN_HEAP_CHECKS);
      this.nextHeapCheck = this.bytes + BYTES_BETWEEN_HEAP_CHECKS;
    }
    this.bytes += bytesInMemory(after?.body);
    for (const claim of claims) {
      if (!table.claims.has(claim)) this.claimed.push([table, claim]);
      table.claims.set(claim, this.ended);
    }
  }

  commit(): void {
    this.snapshot.close();
    try {
      if (this.claimed.length > 0) this.file.transact(() => this.store(), this.durable);
    } finally {
      this.abort();
    }
  }

  /** Harmless once the transaction has ended. */
  abort(): void {
    this.snapshot.close();
    for (const [table, claim] of this.claimed.splice(0)) table.claims.delete(claim);
    this.overlays.clear();
    this.announceEnd();
    this.onEnd();
  }

  private store(): void {
    for (const [table, overlay] of this.overlays) {
      for (const [key, body] of overlay.bodies) {
        const before = table.get(key);
        if (before === body) continue;
        table.apply(
          key,
          before === undefined ? undefined : rowOf(before),
          body === undefined ? undefined : rowOf(body),
        );
      }
    }
  }
}

/** One request inside a transaction: its writes join the transaction together, or not at all. */
export class Step extends Layer {
  constructor(private readonly transaction: Transaction) {
    super();
  }

  read(table: Table): Rows {
    return this.transaction.overlay(table);
  }

  requireDurability(): void {
    this.transaction.requireDurability();
  }

  commit(): void {
    for (const [table, overlay] of this.overlays) {
      const target = this.transaction.overlay(table);
      let size = target.count();
      for (const [key, body] of overlay.bodies) {
        size += (body === undefined ? 0 : 1) - (target.has(key) ? 1 : 0);
        target.set(key, body);
      }
      target.size = size;
    }
    this.abort();
  }

  abort(): void {
    this.overlays.clear();
  }

  protected claim(table: Table, rows: Rows, key: string, after: Row | undefined): void {
    this.transaction.claim(table, rows, key, after);
  }
}

/** Whether a row committed since the snapshot holds one of this row's unique values. */
function hasNewTwin(table: Table, past: Overlay, row: Row): boolean {
  return [...table.indexes.keys()].some(
    (ordering) =>
      ordering.clash &&
      ordering.positions(row.document).some((position) => {
        const twin = findTwin(table, ordering, position);
        return twin !== undefined && past.hides(twin);
      }),
  );
}
