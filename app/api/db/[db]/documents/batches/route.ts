import { progressRoute } from "@/app/_server/route";
import { applyInBatches } from "@/lib/documents/apply-in-batches";
import { submissionSchema } from "@/lib/documents/change";

export const POST = progressRoute(
  submissionSchema.pick({ changes: true, label: true }),
  (db, { changes, label }, task) => applyInBatches(db, [changes], { label, ...task }),
);
