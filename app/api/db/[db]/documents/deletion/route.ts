import { z } from "zod";
import { route } from "@/app/_server/route";
import { idSchema } from "@/lib/documents/change";
import { previewDeletion } from "@/lib/documents/deletion-preview";
import { MAX_TRANSACTION_DOCUMENTS, TOO_MANY } from "@/lib/documents/limits";

export const POST = route(
  z.object({ ids: z.array(idSchema).max(MAX_TRANSACTION_DOCUMENTS, TOO_MANY) }),
  (db, { ids }) => previewDeletion(db, ids),
);
