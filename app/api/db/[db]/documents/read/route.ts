import { z } from "zod";
import { route } from "@/app/_server/route";
import { readDocuments } from "@/lib/documents/read-documents";

export const POST = route(
  z.object({ id: z.string() }),
  async (db, { id }) => (await readDocuments(db, [id])).get(id) ?? null,
);
