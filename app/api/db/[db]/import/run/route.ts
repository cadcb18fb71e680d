import { text } from "node:stream/consumers";
import { z } from "zod";
import { parseInput } from "@/lib/api/support/attempt";
import { progressResponse, rawRoute, readInput } from "@/lib/api/support/route";
import { jobSchema } from "@/lib/domain/transfer/wizard/job";
import { runJob } from "@/lib/server/transfer/wizard/run-job";
import { UploadReader } from "@/lib/server/transfer/wizard/upload-reader";

const schema = z.object({
  jobSize: z
    .int()
    .min(0)
    .max(2 ** 24),
});

export const POST = rawRoute(async (db, request) => {
  const { jobSize } = await readInput(request, schema);
  const upload = new UploadReader(request);
  const job = jobSchema.parse(parseInput(await text(upload.take(jobSize))));
  return progressResponse(request, (task) => runJob(db, job, upload, task));
});
