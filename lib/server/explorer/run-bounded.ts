import type { Query } from "@/lib/domain/aql/aql";
import { MAX_SECONDS } from "@/lib/domain/explorer/limits";
import { DatabaseError, ERROR } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";

const NEGATIVE_WEIGHT = 1948;
const MEMORY_LIMIT = 2 ** 30;

export function boundsFor(signal?: AbortSignal): {
  maxRuntime: number;
  memoryLimit: number;
  signal?: AbortSignal;
} {
  return { maxRuntime: MAX_SECONDS, memoryLimit: MEMORY_LIMIT, signal };
}

export function isOutOfTime(error: unknown): boolean {
  return error instanceof DatabaseError && error.errorNum === ERROR.queryKilled;
}

/** Throws a traversal's failure in the explorer's terms. */
export function explainFailure(error: unknown): never {
  const advice = "Lower the depth, choose one direction, or add a filter.";
  if (isOutOfTime(error))
    refuse("limit", `This was cut short before it had a result. It may take ${MAX_SECONDS} seconds.`, {
      advice,
    });
  const number = error instanceof DatabaseError && error.errorNum;
  if (number === ERROR.resourceLimit)
    refuse("limit", "This was cut short, as it needed too much memory.", { advice });
  if (number !== NEGATIVE_WEIGHT) throw error;
  return refuse("invalid", "An edge on the way has a negative weight.", {
    advice: "Weights must be 0 or more. Correct the edge, or choose another attribute.",
    field: "weight",
  });
}

/** The one row of a query, within the explorer's bounds of time and memory. */
export async function readBounded<Row>(db: Connection, query: Query, signal?: AbortSignal): Promise<Row> {
  const [row] = await db.query<Row>(query, boundsFor(signal)).catch(explainFailure);
  return row as Row;
}
