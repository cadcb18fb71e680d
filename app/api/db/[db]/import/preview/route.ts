import { z } from "zod";
import { rawRoute, readInput, valueResponse } from "@/lib/api/support/route";
import { MAX_UPLOAD_BYTES } from "@/lib/domain/transfer/limits";
import { readOptionsSchema } from "@/lib/domain/transfer/mapping";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { spool } from "@/lib/server/transfer/import/read/source";
import { previewFile } from "@/lib/server/transfer/wizard/preview";
import { UploadReader } from "@/lib/server/transfer/wizard/upload-reader";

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
