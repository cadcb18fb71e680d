import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { sortedSet } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";

interface Pair {
  from: string;
  to: string;
  count: number;
}

export interface ProposedDefinition extends EdgeDefinition {
  /** The edges between each two vertex collections, most first. */
  pairs: Pair[];
  /** Edges that name something other than a vertex collection that this user can see. */
  strays: number;
}

const MAX_PAIRS = 1000;

/** Reads every edge of these collections to see what they join. */
export async function proposeDefinitions(
  db: Connection,
  edgeCollections: string[],
  signal?: AbortSignal,
): Promise<ProposedDefinition[]> {
  const [collections, graphs] = await Promise.all([listCollections(db), listGraphs(db)]);
  const vertices = collections.filter(({ name, type }) => type === "document" && !isTeamCollection(name));
  const isVertex = (name: string): boolean => vertices.some((vertex) => vertex.name === name);
  const proposals: ProposedDefinition[] = [];
  for (const collection of edgeCollections) {
    const found = await db.query<Pair>(
      aql`FOR edge IN ${collectionRef(collection)}
            COLLECT source = PARSE_IDENTIFIER(edge._from).collection, target = PARSE_IDENTIFIER(edge._to).collection
              WITH COUNT INTO total
            SORT total DESC, source, target
            LIMIT ${MAX_PAIRS}
            RETURN { from: source, to: target, count: total }`,
      { signal },
    );
    const pairs = found.filter(({ from, to }) => isVertex(from) && isVertex(to));
    // Graphs that share an edge collection must define it alike.
    const shared = graphs
      .flatMap((graph) => graph.edgeDefinitions)
      .find((each) => each.collection === collection);
    proposals.push({
      collection,
      from: sortedSet(shared?.from ?? pairs.map(({ from }) => from)),
      to: sortedSet(shared?.to ?? pairs.map(({ to }) => to)),
      pairs,
      strays: found.reduce((sum, pair) => sum + (pairs.includes(pair) ? 0 : pair.count), 0),
    });
  }
  return proposals;
}
