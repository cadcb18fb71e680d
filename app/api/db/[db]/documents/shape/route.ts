import { z } from "zod";
import { route } from "@/app/_server/route";
import { readCollectionShape } from "@/lib/documents/collection-shape";

export const POST = route(z.object({ collection: z.string() }), (db, { collection }) =>
  readCollectionShape(db, collection),
);
