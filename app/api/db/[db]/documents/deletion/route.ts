import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { idSchema } from "@/lib/domain/changes/change";
import { MAX_TRANSACTION_DOCUMENTS, TOO_MANY } from "@/lib/domain/changes/limits";
import { previewDeletion } from "@/lib/server/changes/deletion-preview";

export const POST = route(
  z.object({ ids: z.array(idSchema).max(MAX_TRANSACTION_DOCUMENTS, TOO_MANY) }),
  (db, { ids }) => previewDeletion(db, ids),
);
