import { z } from "zod";
import { consoleQuerySchema } from "@/lib/domain/console/console-query";
import { DOCUMENTS, documentsIn, RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { explainQuery, explainSchema } from "@/lib/server/console/explain-query";
import { idsSchema, queryGraph, readResultGraph } from "@/lib/server/console/result-graph";
import {
  closeCursor,
  cursorSchema,
  readNextBatch,
  runQuery,
  runSchema,
} from "@/lib/server/console/run-query";
import { sampleCollection } from "@/lib/server/console/sample-collection";
import { route } from "./support/route";

export type { ResultGraph } from "@/lib/server/console/result-graph";
export type { CollectionSample } from "@/lib/server/console/sample-collection";

export const consoleRoutes = {
  "console/run": route(runSchema, runQuery, {
    // A query may write to the team's collections too.
    touches: ({ mayWrite }) => (mayWrite ? [...RECORDED_WRITES, "comments", "proposals", "saved-items"] : []),
  }),
  "console/next": route(cursorSchema, readNextBatch),
  "console/close": route(cursorSchema, closeCursor),
  "console/explain": route(explainSchema, explainQuery),
  "console/graph": route(idsSchema, readResultGraph, { reads: DOCUMENTS }),
  "console/query-graph": route(consoleQuerySchema, queryGraph),
  "console/sample": route(z.object({ collection: z.string() }), sampleCollection, {
    reads: ({ collection }) => documentsIn(collection),
  }),
};
