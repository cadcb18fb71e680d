import { deflateRawSync, inflateRawSync } from "node:zlib";
import { deletionOf, type Change } from "@/lib/domain/changes/change";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import type { Matching } from "@/lib/domain/table/table-view";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { countEdgesAt } from "@/lib/server/changes/count-edges-at";
import { countEdgesAtMatching } from "./count-matching";

function refuseMore(count: number, noun: string): never {
  refuse("conflict", `Nothing was deleted: by now ${countOf(count, noun)} would be.`, {
    advice: "Check the new count, then try again.",
  });
}

/**
 * Lists every deletion, with its vertex's edges counted, and only then compares the totals with those `seen`.
 * So an edge that came before its vertex was listed stops all of it, and a later one is that vertex's conflict.
 */
export async function* confirmedDeletions(
  db: Connection,
  matching: Matching,
  batches: AsyncIterable<StoredDocument[]>,
  seen: { documents: number; edges: number },
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  const around = edgeCollectionsAround(await listGraphs(db), matching.collection);
  // Packed and outside the heap, as there may be millions.
  const lists: Buffer[] = [];
  let listed = 0;
  for await (const documents of batches) {
    const counts = await countEdgesAt(
      db,
      around,
      documents.map(({ _id }) => _id),
    );
    const deletions = documents.map((document) => deletionOf(document, counts.get(document._id)));
    lists.push(deflateRawSync(JSON.stringify(deletions)));
    listed += documents.length;
  }
  if (listed > seen.documents) refuseMore(listed, "document");
  const going = (await countEdgesAtMatching(db, matching, signal)).filter(({ stay }) => !stay);
  const edges = going.reduce((sum, { count }) => sum + count, 0);
  if (edges > seen.edges) refuseMore(edges, "edge");
  for (const list of lists) yield JSON.parse(inflateRawSync(list).toString()) as Change[];
}
