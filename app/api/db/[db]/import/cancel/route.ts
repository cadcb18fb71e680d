import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { runIdSchema } from "@/lib/domain/transfer/wizard/job";
import { cancelJob } from "@/lib/server/transfer/wizard/run-job";

export const POST = route(z.object({ runId: runIdSchema }), async (db, { runId }) => cancelJob(db, runId));
