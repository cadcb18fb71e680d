import { z } from "zod";
import { idSchema, submissionSchema } from "@/lib/domain/changes/change";
import { MAX_TRANSACTION_DOCUMENTS, TOO_MANY } from "@/lib/domain/changes/limits";
import { DOCUMENTS, RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { applyInBatches, type BatchProgress } from "@/lib/server/changes/apply-in-batches";
import { previewDeletion } from "@/lib/server/changes/deletion-preview";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

export type { BatchProgress, BatchResult } from "@/lib/server/changes/apply-in-batches";
export type { EdgeCount } from "@/lib/server/changes/deletion-preview";

export const changesRoutes = {
  "documents/deletion": route(
    z.object({ ids: z.array(idSchema).max(MAX_TRANSACTION_DOCUMENTS, TOO_MANY) }),
    (db, { ids }) => previewDeletion(db, ids),
    { reads: DOCUMENTS },
  ),
  "documents/batches": progressRoute(
    submissionSchema.pick({ changes: true, label: true }),
    (db, { changes, label }, task: Task<BatchProgress>) => applyInBatches(db, [changes], { label, ...task }),
    { touches: RECORDED_WRITES },
  ),
};
