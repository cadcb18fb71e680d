import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readDocuments } from "@/lib/server/changes/read-documents";

export interface VertexMatches {
  vertices: StoredDocument[];
  /** Set where a collection is larger than this many documents, beyond which only keys were searched. */
  searchedOnly?: number;
}

type Ranked = { rank: number; doc: StoredDocument };

const MAX_MATCHES = 8;
const MAX_SCANNED = 20_000;
const MAX_SECONDS = 10;
/** In bytes and by language alike. */
const HIGHEST_KEY = "z".repeat(254);

async function searchCollection(
  db: Connection,
  name: string,
  text: string,
  signal?: AbortSignal,
): Promise<Ranked[]> {
  const collection = collectionRef(name);
  const options = { signal, maxRuntime: MAX_SECONDS };
  if (!text)
    return db.query(aql`FOR doc IN ${collection} LIMIT ${MAX_MATCHES} RETURN { rank: 0, doc }`, options);
  const captions = join(
    CAPTION_ATTRIBUTES.map((attribute) => aql`doc.${attribute}`),
    ", ",
  );
  const byAttribute = aql`
    LET wanted = LOWER(${text})
    FOR doc IN ${collection}
      LIMIT ${MAX_SCANNED}
      LET texts = LOWER(CONCAT("\t", doc._key, "\t", CONCAT_SEPARATOR("\t", VALUES(doc, true)), "\t"))
      FILTER CONTAINS(texts, wanted)
      LET caption = LOWER(NOT_NULL(${captions}, doc._key))
      LET place = CONTAINS(caption, wanted, true)
      LET rank = caption == wanted ? 1 : (CONTAINS(texts, CONCAT("\t", wanted, "\t")) ? 2 : (place == 0 ? 3 : (place > 0 ? 4 : 6)))
      SORT rank, caption
      LIMIT ${MAX_MATCHES}
      RETURN { rank, doc }`;
  // Without the upper bound, a cluster may merge other shards' later keys in before those that match.
  const byKey = aql`
    FOR doc IN ${collection} FILTER doc._key >= ${text} AND doc._key <= ${text + HIGHEST_KEY} SORT doc._key LIMIT ${MAX_MATCHES} RETURN { rank: 5, doc }`;
  const [found, following] = await Promise.all([
    db.query<Ranked>(byAttribute, options),
    keyProblem(text) ? [] : db.query<Ranked>(byKey, options),
  ]);
  return [...found, ...following.filter(({ doc }) => doc._key.startsWith(text))];
}

/** The best few matches by id, key or any attribute, at a cost that does not grow with the collections. */
export async function searchVertices(
  db: Connection,
  collections: string[],
  typed: string,
  signal?: AbortSignal,
): Promise<VertexMatches> {
  const text = typed.trim();
  const isId = collections.includes(splitId(text).collection);
  const exact = await readDocuments(db, isId ? [text] : collections.map((name) => `${name}/${text}`));
  if (isId && exact.size > 0) return { vertices: [...exact.values()] };
  const [found, sizes] = await Promise.all([
    Promise.all(collections.map((name) => searchCollection(db, name, text, signal))),
    Promise.all(collections.map((name) => (text ? countDocuments(db, name) : 0))),
  ]);
  // Among equals the collections take turns, so that none crowds the others out.
  const ranked = found
    .flatMap((matches) => matches.map((match, turn) => ({ ...match, turn })))
    .sort((a, b) => a.rank - b.rank || a.turn - b.turn);
  const unique = new Map([...exact, ...ranked.map(({ doc }) => [doc._id, doc] as const)]);
  return {
    vertices: [...unique.values()].slice(0, MAX_MATCHES),
    searchedOnly: sizes.some((size) => size > MAX_SCANNED) ? MAX_SCANNED : undefined,
  };
}
