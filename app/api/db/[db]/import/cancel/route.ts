import { z } from "zod";
import { route } from "@/app/_server/route";
import { runIdSchema } from "@/lib/import/wizard/job";
import { cancelJob } from "@/lib/import/wizard/run-job";

export const POST = route(z.object({ runId: runIdSchema }), async (db, { runId }) => cancelJob(db, runId));
