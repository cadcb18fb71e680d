import { z } from "zod";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { idSchema } from "@/lib/domain/changes/change";
import { definitionsOf } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { probesOf } from "@/lib/domain/live/probes";
import { DOCUMENTS, documentsIn } from "@/lib/domain/wire/topics";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { readCollectionShape } from "@/lib/server/editor/collection-shape";
import { readVertexEdges } from "@/lib/server/editor/vertex-edges";
import { route } from "./support/route";

export type { EdgeGroup } from "@/lib/server/editor/vertex-edges";

/** The edge collections that a vertex may have edges in, and the collections at their ends. */
function collectionsAround(graphs: NamedGraph[], collection: string): string[] {
  const touching = definitionsOf(graphs).filter(({ from, to }) => [...from, ...to].includes(collection));
  return [...touching.map((one) => one.collection), ...touching.flatMap(({ from, to }) => [...from, ...to])];
}

export const editorRoutes = {
  "documents/read": route(
    z.object({ id: z.string() }),
    async (db, { id }) => (await readDocuments(db, [id])).get(id) ?? null,
    { reads: ({ id }) => documentsIn(splitId(id).collection) },
  ),
  "documents/shape": route(
    z.object({ collection: z.string() }),
    (db, { collection }) => readCollectionShape(db, collection),
    {
      reads: ({ collection }) => ["structure", ...documentsIn(collection)],
      probes: (_db, { collection }) => [`revision/${collection}`, `schema/${collection}`],
    },
  ),
  "documents/edges": route(z.object({ id: idSchema }), (db, { id }) => readVertexEdges(db, id), {
    reads: ["structure", ...DOCUMENTS],
    probes: async (db, { id }) =>
      probesOf("revision", collectionsAround(await listGraphs(db), splitId(id).collection)),
  }),
};
