import { z } from "zod";
import { route } from "@/app/_server/route";
import { suggestFields } from "@/lib/model/fields/suggest-fields";

export const POST = route(z.object({ collection: z.string() }), (db, { collection }, signal) =>
  suggestFields(db, collection, signal),
);
