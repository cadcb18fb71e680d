import { progressRoute } from "@/lib/api/support/route";
import { submissionSchema } from "@/lib/domain/changes/change";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";

export const POST = progressRoute(
  submissionSchema.pick({ changes: true, label: true }),
  (db, { changes, label }, task) => applyInBatches(db, [changes], { label, ...task }),
);
