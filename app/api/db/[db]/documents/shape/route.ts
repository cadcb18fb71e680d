import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readCollectionShape } from "@/lib/server/editor/collection-shape";

export const POST = route(z.object({ collection: z.string() }), (db, { collection }) =>
  readCollectionShape(db, collection),
);
