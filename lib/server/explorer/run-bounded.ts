import type { Query } from "@/lib/domain/aql/aql";
import { MAX_SECONDS } from "@/lib/domain/explorer/limits";
import { DatabaseError, ERROR } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";

const MEMORY_LIMIT = 2 ** 30;

export function boundsFor(signal?: AbortSignal): {
  maxRuntime: number;
  memoryLimit: number;
  signal?: AbortSignal;
} {
  return { maxRuntime: MAX_SECONDS, memoryLimit: MEMORY_LIMIT, signal };
}

/** Gives up on `work` just after the server should have, as one before 3.12.8 does not stop a graph search. */
export async function withinDeadline<T>(
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = new AbortController();
  const expire = (): void => deadline.abort(new DatabaseError("query killed", 410, ERROR.queryKilled));
  const timer = setTimeout(expire, (MAX_SECONDS + 1) * 1000);
  try {
    return await work(signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal).catch(
      explainFailure,
    );
  } finally {
    clearTimeout(timer);
  }
}

export function isOutOfTime(error: unknown): boolean {
  return error instanceof DatabaseError && error.errorNum === ERROR.queryKilled;
}

/** Throws a traversal's failure in the explorer's terms. */
function explainFailure(error: unknown): never {
  const advice = "Lower the depth, choose one direction, or add a filter.";
  if (isOutOfTime(error))
    refuse("limit", `This was cut short before it had a result. It may take ${MAX_SECONDS} seconds.`, {
      advice,
    });
  const number = error instanceof DatabaseError && error.errorNum;
  if (number === ERROR.resourceLimit)
    refuse("limit", "This was cut short, as it needed too much memory.", { advice });
  if (number !== ERROR.negativeWeight) throw error;
  return refuse("invalid", "An edge on the way has a negative weight.", {
    advice: "Weights must be 0 or more. Correct the edge, or choose another attribute.",
    field: "weight",
  });
}

/** The one row of a query, within the explorer's bounds of time and memory. */
export async function readBounded<Row>(db: Connection, query: Query, signal?: AbortSignal): Promise<Row> {
  const [row] = await withinDeadline(signal, (bounded) => db.query<Row>(query, boundsFor(bounded)));
  return row as Row;
}
