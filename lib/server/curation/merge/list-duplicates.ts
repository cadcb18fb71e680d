import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { captionOf, END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { valueAt } from "@/lib/domain/changes/edits";
import type { LikenessSearch, ListedDuplicates } from "@/lib/domain/curation/duplicates";
import { MAX_MERGED } from "@/lib/domain/curation/merge";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { previewOf } from "@/lib/domain/json/preview";
import type { Connection } from "@/lib/server/arango/connection";
import { inFittingParts } from "@/lib/server/arango/reply-size";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readDocuments, readIdentities } from "@/lib/server/changes/read-documents";
import type { ScanProgress, ScanTask } from "@/lib/domain/curation/health-report";
import type { Job } from "@/lib/server/worker/job";
import { findAlike } from "./find-alike";

const MAX_GROUPS = 200;
/** Of each vertex, in each direction of each edge collection. */
const EDGES_READ = 100;
const MAX_SHARED = 5;

async function readNeighbours(
  db: Connection,
  collection: string,
  ids: string[],
): Promise<Map<string, Set<string>>> {
  const neighbours = new Map(ids.map((id) => [id, new Set<string>()]));
  for (const name of edgeCollectionsAround(await listGraphs(db), collection)) {
    for (const [near, far] of [END_ATTRIBUTES, END_ATTRIBUTES.toReversed()]) {
      const lists = await db
        .query<string[]>(
          aql`
          FOR id IN ${ids}
            RETURN (FOR edge IN ${collectionRef(name)} FILTER edge.${near} == id LIMIT ${EDGES_READ} RETURN edge.${far})`,
        )
        .catch(undefinedOn(ERROR.forbidden, ERROR.collectionNotFound));
      for (const [at, list] of (lists ?? []).entries())
        for (const id of list) neighbours.get(ids[at]!)!.add(id);
    }
  }
  return neighbours;
}

/** The surest groups, with what a person needs to judge each. */
async function listDuplicates(
  db: Connection,
  search: LikenessSearch,
  task: ScanTask = {},
): Promise<ListedDuplicates> {
  const all = await findAlike(db, search, task);
  const listed = all
    .slice(0, MAX_GROUPS)
    .map(({ ids, score }) => ({ ids: ids.slice(0, MAX_MERGED), score, count: ids.length }));
  const ids = listed.flatMap((group) => group.ids);
  const values = new Map<string, string[]>();
  for await (const documents of inFittingParts(ids, ids.length, (part, maxBytes) =>
    readDocuments(db, part, maxBytes),
  ))
    for (const [id, document] of documents)
      values.set(
        id,
        search.paths.map((path) => previewOf(valueAt(document, path) ?? "")),
      );

  const neighbours = await readNeighbours(db, search.collection, ids);
  const shared = listed.map((group) => {
    const around = group.ids.flatMap((id) => [...neighbours.get(id)!]).sort();
    const twice = around.filter((id, at) => id === around[at + 1] && !group.ids.includes(id));
    return [...new Set(twice)].slice(0, MAX_SHARED);
  });
  const named = await readIdentities(db, shared.flat()).catch(undefinedOn(ERROR.forbidden));
  const groups = listed.map(({ ids: members, ...group }, at) => ({
    ...group,
    vertices: members.flatMap((id) => (values.has(id) ? { id, values: values.get(id)! } : [])),
    shared: shared[at]!.map((id) => ({ id, caption: captionOf(named?.get(id) ?? { _key: id }) })),
  }));
  return { total: all.length, groups: groups.filter(({ vertices }) => vertices.length > 1) };
}

export const duplicatesJob: Job<LikenessSearch, ListedDuplicates, ScanProgress> = {
  name: "duplicates",
  work: listDuplicates,
};
