import type { Query } from "@/lib/domain/aql/aql";
import type { Connection } from "./connection";

/** A result of any size, in batches that neither the server nor the dashboard holds all at once. */
export async function* streamRows<Row>(
  db: Connection,
  query: Query,
  batchSize: number,
  signal?: AbortSignal,
): AsyncGenerator<Row[]> {
  for await (const { result } of db.batches<Row>(query, {
    stream: true,
    batchSize,
    fitBatches: true,
    signal,
  })) {
    signal?.throwIfAborted();
    yield result;
  }
}
