import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import {
  contentOf,
  omit,
  splitId,
  SYSTEM_ATTRIBUTES,
  type StoredDocument,
} from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { Unfit } from "@/lib/domain/migrations/convert-value";
import { splitField, withValue } from "@/lib/domain/migrations/field-path";
import { placeProblem } from "@/lib/domain/migrations/migrate-fields";
import { VALUE_ATTRIBUTE, WHOLE_VERTEX, type MigrationOf } from "@/lib/domain/migrations/migration";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { countEdgesAt } from "@/lib/server/changes/count-edges-at";
import { readDocuments } from "@/lib/server/changes/read-documents";
import type { Batch, Operation, Surroundings } from "./operation";
import { holdsOnly } from "./value-vertex";

const KEY_ORDER = new Intl.Collator("en", { numeric: true });

/** By document, oldest first as far as generated keys tell. */
export async function readEdgesFrom(
  db: Connection,
  { edges, from }: MigrationOf<"inline">,
  documents: StoredDocument[],
): Promise<Map<Json | undefined, StoredDocument[]>> {
  const found = await db.query<StoredDocument>(aql`
    FOR edge IN ${collectionRef(edges)}
      FILTER edge._from IN ${documents.map(({ _id }) => _id)}
      FILTER STARTS_WITH(edge._to, ${`${from}/`})
      RETURN edge`);
  found.sort((a, b) => KEY_ORDER.compare(a._key, b._key));
  return groupBy(found, (edge) => edge._from);
}

function valueOf(edge: StoredDocument, vertex: StoredDocument | undefined, attribute: string): Json | Unfit {
  const [own] = Object.keys(omit(edge, SYSTEM_ATTRIBUTES));
  if (own !== undefined) return new Unfit(`${edge._id} holds ${own}, which a field has no place for`);
  if (!vertex) return new Unfit(`${edge._to} does not exist`);
  const content = contentOf(vertex);
  if (attribute === WHOLE_VERTEX || holdsOnly(vertex, content, attribute)) return content;
  return getAttribute(vertex, attribute) ?? new Unfit(`${vertex._id} has no ${attribute}`);
}

/** A vertex goes with its last edge, if it holds nothing but the value. */
async function deleteSpent(
  db: Connection,
  { edges, from }: MigrationOf<"inline">,
  spent: Map<StoredDocument, string[]>,
): Promise<Change[]> {
  if (spent.size === 0) return [];
  // Stops at the first edge that stays, as counting a hub's edges in every batch would take ever longer.
  const bare = await db.query<string>(aql`
    FOR vertex IN ${[...spent].map(([{ _id }, going]) => ({ _id, going }))}
      FILTER LENGTH(
        FOR edge IN ${collectionRef(edges)}
          FILTER edge._to == vertex._id FILTER edge._id NOT IN vertex.going LIMIT 1 RETURN 1) == 0
      RETURN vertex._id`);
  if (bare.length === 0) return [];
  const counts = await countEdgesAt(db, edgeCollectionsAround(await listGraphs(db), from), bare);
  return [...spent]
    .filter(([{ _id }, going]) => (counts.get(_id) ?? Infinity) <= going.length)
    .map(([vertex]) => deletionOf(vertex, 0));
}

export function inlineEdges(migration: MigrationOf<"inline">, around: Surroundings): Operation {
  const { attribute = VALUE_ATTRIBUTE, list } = migration;
  const { names } = splitField(migration.field);
  const { db, isPreview, reusesVertices } = around;
  return async (documents) => {
    const edgesOf = await readEdgesFrom(db, migration, documents);
    const ends = [...edgesOf.values()].flat().map(({ _to }) => String(_to));
    const vertices = await readDocuments(db, ends);
    const batch: Batch = { fates: [], changes: [] };
    const spent = new Map<StoredDocument, string[]>();
    for (const document of documents) {
      const edges = edgesOf.get(document._id);
      if (!edges) continue;
      const values = edges.map((edge) => valueOf(edge, vertices.get(String(edge._to)), attribute));
      const left =
        values.find((value) => value instanceof Unfit)?.reason ??
        placeProblem(document, names) ??
        (!list && edges.length > 1 && `it has ${edges.length} edges, and the field is not a list`);
      if (left) {
        batch.fates.push({ document, left });
        continue;
      }
      const after = withValue(document, names, (list ? values : values[0]) as Json);
      batch.fates.push({ document, after });
      batch.changes.push(editOf(document, after), ...edges.map((edge) => deletionOf(edge)));
      for (const [at, edge] of edges.entries()) {
        const vertex = vertices.get(String(edge._to))!;
        const isValue = splitId(vertex._id).collection !== migration.collection;
        if (isValue && holdsOnly(vertex, values[at] as Json, attribute))
          spent.set(vertex, [...(spent.get(vertex) ?? []), edge._id]);
      }
    }
    if (!isPreview && !reusesVertices && attribute !== "_key")
      batch.changes.push(...(await deleteSpent(db, migration, spent)));
    return batch;
  };
}
