import { z } from "zod";
import { probesOf } from "@/lib/domain/live/probes";
import { copyRequestSchema } from "@/lib/domain/model/copy-request";
import { collectionsOf } from "@/lib/domain/model/live-state";
import { findByName } from "@/lib/domain/model/model";
import { agreementSchema, revisionSchema } from "@/lib/domain/model/model-draft";
import type { StepProgress } from "@/lib/domain/model/plan/plan";
import { documentsIn, RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { applyModel } from "@/lib/server/modeller/apply-model";
import { copyGraph } from "@/lib/server/modeller/copy-graph";
import { makePlan } from "@/lib/server/modeller/make-plan";
import {
  compareVersions,
  draftWayBack,
  readDrift,
  readModelHistory,
} from "@/lib/server/modeller/model-history";
import { proposeDefinitions } from "@/lib/server/modeller/propose-definitions";
import { readLiveState } from "@/lib/server/modeller/read-live-state";
import { readPairs } from "@/lib/server/modeller/read-pairs";
import { readStorage } from "@/lib/server/modeller/read-storage";
import { glanceAtFields, suggestFields } from "@/lib/server/modeller/suggest-fields";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

export type { CopiedCollection } from "@/lib/server/modeller/copy-graph";
export type { ProposedDefinition } from "@/lib/server/modeller/propose-definitions";

const names = z.array(z.string());
const OF_VERSIONS = { reads: ["structure" as const, "history" as const], slow: true };

export const modellerRoutes = {
  "model/state": route(
    z.object({ graph: z.string().nullable(), also: names.default([]) }),
    (db, { graph, also }) => readLiveState(db, graph, also),
    {
      reads: ["structure", "rows"],
      async probes(db, { graph, also }) {
        const found = graph === null ? undefined : findByName(await listGraphs(db), graph);
        const shown = found ? collectionsOf(found) : graph === null ? also : [];
        return [
          "catalogue",
          ...(["schema", "count", "indexes"] as const).flatMap((aspect) => probesOf(aspect, shown)),
        ];
      },
    },
  ),
  "model/storage": route(z.object({ graph: z.string() }), (db, { graph }) => readStorage(db, graph), {
    reads: ["structure", "rows"],
  }),
  "model/suggest": route(
    z.object({ collection: z.string() }),
    (db, { collection }, signal) => suggestFields(db, collection, signal),
    { reads: ({ collection }) => documentsIn(collection), slow: true },
  ),
  "model/seen-fields": route(
    z.object({ collections: names.max(500) }),
    (db, { collections }, signal) => glanceAtFields(db, collections, signal),
    { reads: ({ collections }) => collections.flatMap(documentsIn), slow: true },
  ),
  "model/pairs": route(
    z.object({ collection: z.string() }),
    (db, { collection }, signal) => readPairs(db, collection, signal),
    { reads: ({ collection }) => documentsIn(collection), slow: true },
  ),

  "model/propose": route(
    z.object({ collections: names }),
    (db, { collections }, signal) => proposeDefinitions(db, collections, signal),
    { reads: ({ collections }) => collections.flatMap(documentsIn), slow: true },
  ),
  "model/plan": progressRoute(
    revisionSchema,
    async (db, revision, task: Task<StepProgress>) => (await makePlan(db, revision, task)).plan,
  ),
  "model/apply": progressRoute(revisionSchema.extend(agreementSchema.shape), applyModel, {
    touches: ["structure", ...RECORDED_WRITES],
  }),
  "model/copy": progressRoute(copyRequestSchema, copyGraph, { touches: ["structure", "rows", "history"] }),
  "model/drift": route(z.object({ graph: z.string() }), readDrift, OF_VERSIONS),
  "model/history": route(z.object({ graph: z.string() }), readModelHistory, OF_VERSIONS),
  "model/compare": route(
    z.object({ graph: z.string(), before: z.string(), after: z.string().optional() }),
    compareVersions,
    OF_VERSIONS,
  ),
  "model/way-back": route(z.object({ graph: z.string(), key: z.string() }), draftWayBack, OF_VERSIONS),
};
