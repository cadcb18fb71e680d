import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import { foldLetters } from "@/lib/domain/search/fold-letters";
import { scoreOf, textsOf } from "@/lib/domain/search/match-aql";
import type { Connection } from "@/lib/server/arango/connection";
import type { Match } from "./best-matches";

const BATCH_SIZE = 10_000;
/** A longer text is a passage, and is looked for as a whole. */
const MAX_WORDS = 12;

/** Reads every document, and gives those that hold each word of the text. */
export async function* scanCollection(
  db: Connection,
  collection: string,
  text: string,
  signal?: AbortSignal,
): AsyncGenerator<{ scanned: number; matches: Match[] }> {
  const wanted = foldLetters(text);
  const words = wanted.split(/\s+/);
  const tests = (words.length > MAX_WORDS ? [wanted] : words).map((word) => aql`CONTAINS(texts, ${word})`);
  // A server sends a batch only when it is full. With a row for each document, a rare match is sent soon too.
  const query = aql`
    FOR doc IN ${collectionRef(collection)}
      LET texts = ${textsOf(aql`doc`, wanted)}
      RETURN ${join(tests, " AND ")} ? [${scoreOf(aql`doc`, aql`texts`, wanted)}, doc._key] : 0`;
  for await (const { result } of db.batches<Match | 0>(query, {
    stream: true,
    batchSize: BATCH_SIZE,
    signal,
  }))
    yield { scanned: result.length, matches: result.filter((row) => row !== 0) };
}
