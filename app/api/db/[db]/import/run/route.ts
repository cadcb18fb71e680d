import { text } from "node:stream/consumers";
import { z } from "zod";
import { parseInput } from "@/app/_server/attempt";
import { progressResponse, rawRoute, readInput } from "@/app/_server/route";
import { jobSchema } from "@/lib/import/wizard/job";
import { runJob } from "@/lib/import/wizard/run-job";
import { UploadReader } from "@/lib/import/wizard/upload-reader";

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
