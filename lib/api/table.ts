import { z } from "zod";
import { CAPTION_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import { MAX_TRANSACTION_BYTES, MAX_TRANSACTION_DOCUMENTS, TOO_MANY } from "@/lib/domain/changes/limits";
import { labelOf } from "@/lib/domain/table/bulk-operation";
import type { Order } from "@/lib/domain/table/table-order";
import { PAGE_SIZE } from "@/lib/domain/table/table-row";
import { matchingSchema, tableViewSchema, type Matching } from "@/lib/domain/table/table-view";
import {
  DOCUMENTS,
  documentsIn,
  RECORDED_WRITES,
  rowsIn,
  valuesIn,
  type Topic,
} from "@/lib/domain/wire/topics";
import { applyInBatches, type BatchProgress } from "@/lib/server/changes/apply-in-batches";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { bulkChanges, bulkSchema } from "@/lib/server/table/bulk-changes";
import { countEdgesAtMatching, countMatching } from "@/lib/server/table/count-matching";
import { adviseIndex, createAdvisedIndex } from "@/lib/server/table/index-advice";
import { readEndNames } from "@/lib/server/table/read-end-names";
import { pageRequestSchema, readPage } from "@/lib/server/table/read-page";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

function topicsOfNames(collections: string[]): Topic[] {
  return collections.flatMap((name) => [
    rowsIn(name),
    ...CAPTION_ATTRIBUTES.map((caption) => valuesIn(name, caption)),
  ]);
}

/** What decides which rows match, and their order. An edit to anything else is put into the loaded rows in place. */
function topicsOfView({ collection, filter, sort, thenBy = [] }: Matching & Partial<Order>): Topic[] {
  const attributes = [
    ...filter.map(({ path }) => path[0]),
    ...(sort === undefined ? [] : [sort]),
    ...thenBy.map((next) => next.sort),
  ];
  return [
    rowsIn(collection),
    ...attributes.map((attribute) => valuesIn(collection, attribute)),
    ...topicsOfNames(filter.flatMap(({ ends = [] }) => ends)),
  ];
}

export const tableRoutes = {
  "table/page": route(pageRequestSchema, readPage, { reads: topicsOfView }),
  "table/count": route(matchingSchema, countMatching, { reads: topicsOfView }),
  "table/end-names": route(z.object({ ids: z.array(z.string()).max(2 * PAGE_SIZE) }), readEndNames, {
    reads: ({ ids }) => topicsOfNames([...new Set(ids.map((id) => splitId(id).collection))]),
  }),
  "table/documents": route(
    z.object({ ids: z.array(z.string()).max(MAX_TRANSACTION_DOCUMENTS, TOO_MANY) }),
    async (db, { ids }) => [...(await readDocuments(db, ids, MAX_TRANSACTION_BYTES)).values()],
  ),
  "table/edges": route(matchingSchema, countEdgesAtMatching, { reads: DOCUMENTS }),
  "table/index-advice": route(tableViewSchema, adviseIndex, {
    reads: ({ collection }) => ["structure", rowsIn(collection)],
  }),
  // Not an action, which would hold up every save until the index is built.
  "table/create-index": progressRoute(tableViewSchema, createAdvisedIndex, { touches: ["structure"] }),
  "table/bulk-changes": route(bulkSchema, (db, bulk, signal) => gatherChanges(bulkChanges(db, bulk, signal))),
  "table/bulk": progressRoute(
    bulkSchema,
    (db, bulk, task: Task<BatchProgress>) =>
      applyInBatches(db, bulkChanges(db, bulk, task.signal), {
        ...task,
        label: labelOf(bulk.operation, bulk.collection),
      }),
    // Deleted vertices take their edges along.
    {
      touches: ({ collection, operation }) =>
        operation.kind === "delete" ? RECORDED_WRITES : ["history", ...documentsIn(collection)],
    },
  ),
};
