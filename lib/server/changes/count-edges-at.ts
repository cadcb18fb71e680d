import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";

/** How many edges of `collections` touch each of `vertices`, which need not exist. A loop counts once. */
export async function countEdgesAt(
  db: Connection,
  collections: string[],
  vertices: string[],
): Promise<Map<string, number>> {
  const counts = new Map(vertices.map((id) => [id, 0]));
  for (const name of vertices.length > 0 ? collections : []) {
    const edges = aql`FOR edge IN ${collectionRef(name)}`;
    const rows = await db.query<[string, number, number]>(aql`
      FOR id IN ${[...counts.keys()]} RETURN [
        id,
        LENGTH(${edges} FILTER edge._from == id RETURN 1),
        LENGTH(${edges} FILTER edge._to == id AND edge._from != id RETURN 1)
      ]`);
    for (const [id, outgoing, incoming] of rows) counts.set(id, (counts.get(id) ?? 0) + outgoing + incoming);
  }
  return counts;
}
