import { progressRoute } from "@/app/_server/route";
import { applyInBatches } from "@/lib/documents/apply-in-batches";
import { submissionSchema } from "@/lib/documents/change";

export const POST = progressRoute(submissionSchema, (db, { changes, ...details }, task) =>
  applyInBatches(db, [changes], { ...details, ...task }),
);
