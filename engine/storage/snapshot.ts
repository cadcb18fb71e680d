import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { Overlay } from "./overlay";
import type { PastRow, Table, Watcher } from "./table";

const MAX_PAST_BYTES = 256 * 2 ** 20;

/** Roughly what a row costs in an overlay. */
export function bytesInMemory(body: string | undefined): number {
  return 100 + (body?.length ?? 0);
}

/** A database as it was at one moment: today's tables, under the rows that later commits have replaced. */
export class Snapshot implements Watcher {
  private readonly overlays = new Map<Table, Overlay>();
  private readonly bytes = new Map<Table, number>();

  constructor(private readonly watchers: Set<Watcher>) {
    watchers.add(this);
  }

  rows(table: Table): Overlay {
    let overlay = this.overlays.get(table);
    if (!overlay) this.overlays.set(table, (overlay = new Overlay(table)));
    return overlay;
  }

  remember(table: Table, sizeBefore: number, past: PastRow[] | undefined): void {
    const overlay = this.rows(table);
    if (overlay.failure) return;
    overlay.size ??= sizeBefore;
    let bytes = this.bytes.get(table) ?? 0;
    for (const [key, body] of past ?? []) {
      if (overlay.hides(key)) continue;
      overlay.set(key, body);
      bytes += bytesInMemory(body);
    }
    this.bytes.set(table, bytes);
    if (past && bytes <= MAX_PAST_BYTES) return;
    const message = "a collection has changed too much since this query or transaction began; run it again";
    overlay.discard(new EngineError(ERRORS.resourceLimit, message));
  }

  close(): void {
    this.watchers.delete(this);
  }
}
