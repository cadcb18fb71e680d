import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readDocuments } from "@/lib/server/changes/read-documents";

export const POST = route(
  z.object({ id: z.string() }),
  async (db, { id }) => (await readDocuments(db, [id])).get(id) ?? null,
);
