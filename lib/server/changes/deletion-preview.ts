import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { captionOf, splitId } from "@/lib/domain/changes/document";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readIdentities } from "./read-documents";

export interface EdgeCount {
  collection: string;
  count: number;
  /** These edges share no graph with the vertices, so they are left without an end. */
  stay: boolean;
}

export interface DeletionPreview {
  /** Those that still exist. */
  documents: { _id: string; _rev: string; caption: string; edges: number }[];
  /** Each edge once, and none that was itself chosen for deletion. */
  edges: EdgeCount[];
}

export async function previewDeletion(db: Connection, ids: string[]): Promise<DeletionPreview> {
  const [found, graphs, collections] = await Promise.all([
    readIdentities(db, ids),
    listGraphs(db),
    listCollections(db),
  ]);
  const documents = [...found.values()].map((doc) => ({
    _id: doc._id,
    _rev: doc._rev,
    caption: captionOf(doc),
    edges: 0,
  }));
  const edges: EdgeCount[] = [];
  for (const { name } of collections.filter(({ type }) => type === "edge")) {
    const shares = (id: string): boolean =>
      edgeCollectionsAround(graphs, splitId(id).collection).includes(name);
    for (const stay of [false, true]) {
      const vertices = documents.filter(({ _id }) => shares(_id) !== stay);
      if (vertices.length === 0) continue;
      const own = vertices.map(({ _id }) => _id);
      const others = aql`FOR edge IN ${collectionRef(name)} FILTER edge._id NOT IN ${ids}`;
      const counts = await db.query<[number, number, number]>(aql`
        FOR id IN ${own} RETURN [
          LENGTH(${others} AND edge._from == id RETURN 1),
          LENGTH(${others} AND edge._to == id AND edge._from != id RETURN 1),
          LENGTH(${others} AND edge._to == id AND edge._from NOT IN ${own} RETURN 1)
        ]`);
      let count = 0;
      for (const [index, [outgoing, incoming, fromElsewhere]] of counts.entries()) {
        if (!stay) vertices[index]!.edges += outgoing + incoming;
        count += outgoing + fromElsewhere;
      }
      if (count > 0) edges.push({ collection: name, count, stay });
    }
  }
  return { documents, edges };
}
