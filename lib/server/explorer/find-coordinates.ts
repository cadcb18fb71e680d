import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { guessCoordinates, type CoordinateGuess } from "@/lib/domain/graph/map/guess-coordinates";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";
import { boundsFor } from "./run-bounded";

/** Of all the collections together. */
const SAMPLED_DOCUMENTS = 400;
const MIN_SAMPLE = 20;
const COLLECTIONS_AT_ONCE = 5;

/** Where these collections seem to keep coordinates, judging by their first documents. */
export async function findCoordinates(
  db: Connection,
  { collections }: { collections: string[] },
  signal?: AbortSignal,
): Promise<CoordinateGuess[]> {
  const size = Math.max(MIN_SAMPLE, Math.floor(SAMPLED_DOCUMENTS / collections.length));
  async function guessIn(collection: string): Promise<CoordinateGuess[]> {
    const documents = await withFittingSize(size, (most, maxBytes) =>
      db.query<JsonObject>(aql`FOR doc IN ${collectionRef(collection)} LIMIT ${most} RETURN doc`, {
        ...boundsFor(signal),
        maxBytes,
      }),
    );
    const guess = guessCoordinates(documents);
    return guess ? [{ collection, ...guess }] : [];
  }
  const guesses: CoordinateGuess[][] = [];
  for (let at = 0; at < collections.length; at += COLLECTIONS_AT_ONCE)
    guesses.push(...(await Promise.all(collections.slice(at, at + COLLECTIONS_AT_ONCE).map(guessIn))));
  return guesses.flat();
}
