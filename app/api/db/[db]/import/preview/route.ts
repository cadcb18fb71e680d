import { z } from "zod";
import { rawRoute, readInput, valueResponse } from "@/app/_server/route";
import { MAX_UPLOAD_BYTES } from "@/lib/import/limits";
import { readOptionsSchema } from "@/lib/import/mapping";
import { spool } from "@/lib/import/read/source";
import { previewFile } from "@/lib/import/wizard/preview";
import { UploadReader } from "@/lib/import/wizard/upload-reader";
import { withTemporaryFolder } from "@/lib/temporary-folder";

const schema = z.object({
  name: z.string(),
  size: z.int().min(0).max(MAX_UPLOAD_BYTES),
  partial: z.boolean(),
  read: readOptionsSchema,
});

export const POST = rawRoute(async (_db, request) => {
  const { name, size, partial, read } = await readInput(request, schema);
  return withTemporaryFolder(async (folder) => {
    const source = await spool(name, new UploadReader(request).take(size), folder);
    return valueResponse(await previewFile({ ...source, partial }, read, request.signal));
  });
});
