import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import { allowedAt, endProblem } from "@/lib/domain/changes/definitions";
import { contentOf, END_ATTRIBUTES, endsOf, type StoredDocument } from "@/lib/domain/changes/document";
import { meets } from "@/lib/domain/filter/meets";
import type { MigrationOf } from "@/lib/domain/migrations/migration";
import { listEdgeCollections } from "@/lib/server/catalogue/collections";
import { TooLargeError } from "@/lib/server/changes/plan-changes";
import { readDocuments, readEdgesAt } from "@/lib/server/changes/read-documents";
import { withEnds, type Batch, type Operation, type Surroundings } from "./operation";

/** An edge that is made anew counts twice in a transaction. */
const EDGES_AT_ONCE = 1500;

export function moveDocuments({ into, where = [] }: MigrationOf<"move">, around: Surroundings): Operation {
  const { db, definitions } = around;
  const newId = ({ _key }: StoredDocument): string => `${into}/${_key}`;
  const edgeCollections = listEdgeCollections(db);
  // It is awaited only once there is a vertex to move.
  edgeCollections.catch(() => undefined);

  /** Why each of these vertices cannot move, where one of its edges could not follow. */
  async function findHeld(ids: string[]): Promise<Map<string, string>> {
    const held = new Map<string, string>();
    const existing = await edgeCollections;
    for (const definition of definitions.filter(({ collection }) => existing.includes(collection))) {
      for (const end of END_ATTRIBUTES.filter((side) => !allowedAt(definition, side).includes(into))) {
        const found = await db.query<string>(aql`
          FOR edge IN ${collectionRef(definition.collection)} FILTER edge.${end} IN ${ids} RETURN DISTINCT edge.${end}`);
        const verb = end === "_from" ? "start" : "end";
        for (const id of found)
          held.set(id, `its edges in ${definition.collection} may not ${verb} in ${into}`);
      }
    }
    return held;
  }

  async function moveEdges(edges: StoredDocument[]): Promise<Batch> {
    const { isSmart, takesKeys } = await around.traitsOf(into);
    const keepsKeys = takesKeys && !isSmart;
    const twins = await readDocuments(db, keepsKeys ? edges.map(newId) : []);
    const definition = definitions.find(({ collection }) => collection === into);
    const batch: Batch = { fates: [], changes: [] };
    for (const document of edges) {
      const left =
        (twins.has(newId(document)) && `${newId(document)} exists already`) ||
        END_ATTRIBUTES.map((end) => endProblem(definition, end, document[end])).find(Boolean);
      batch.fates.push(left ? { document, left } : { document, after: null, result: `an edge of ${into}` });
      if (left) continue;
      const copy = { ...contentOf(document), ...(keepsKeys && { _key: document._key }) };
      batch.changes.push(deletionOf(document), { kind: "create", collection: into, document: copy });
    }
    return batch;
  }

  async function moveVertices(vertices: StoredDocument[]): Promise<Batch> {
    const twins = await readDocuments(db, vertices.map(newId));
    const begun = await around.readMarks([...twins.keys()]);
    const held = await findHeld(vertices.map(({ _id }) => _id));
    const fates = vertices.map((document): Batch["fates"][number] => {
      const id = newId(document);
      const left = (twins.has(id) && !begun.has(id) && `${id} exists already`) || held.get(document._id);
      return left ? { document, left } : { document, after: null, result: id };
    });
    const moving = fates.filter(({ left }) => !left).map(({ document }) => document);
    if (around.isPreview || moving.length === 0) return { fates, changes: [] };

    const newIds = new Map(moving.map((vertex) => [vertex._id, newId(vertex)]));
    const edges = await readEdgesAt(db, await edgeCollections, [...newIds.keys()], EDGES_AT_ONCE + 1);
    const isHub = edges.length > EDGES_AT_ONCE;
    if (isHub && moving.length > 1) throw new TooLargeError();
    const changes = moving.map((vertex): Change => {
      const twin = twins.get(newId(vertex));
      const document = { ...contentOf(vertex), _key: vertex._key };
      return twin ? editOf(twin, vertex) : { kind: "create", collection: into, document };
    });
    for (const edge of edges) {
      const [_from = "", _to = ""] = endsOf(edge).map((id) => newIds.get(id) ?? id);
      changes.push(...(await withEnds(around, edge, { _from, _to })));
    }
    // A hub exists twice until its last edge has moved, so that none dangles meanwhile.
    if (isHub) return { fates: [], changes, marks: into, again: true };
    return { fates, changes: [...changes, ...moving.map((vertex) => deletionOf(vertex, 0))] };
  }

  return async (documents) => {
    const chosen = documents.filter((document) => where.every((condition) => meets(document, condition)));
    if (!chosen[0]) return { fates: [], changes: [] };
    return endsOf(chosen[0]).length > 0 ? moveEdges(chosen) : moveVertices(chosen);
  };
}
