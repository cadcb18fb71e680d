import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { suggestFields } from "@/lib/server/modeller/suggest-fields";

export const POST = route(z.object({ collection: z.string() }), (db, { collection }, signal) =>
  suggestFields(db, collection, signal),
);
