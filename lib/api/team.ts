import { z } from "zod";
import { itemNameSchema } from "@/lib/domain/team/saved-item";
import { readAnnotations } from "@/lib/server/team/annotations";
import { listSharedItems, openSharedItem } from "@/lib/server/team/shared-items";
import { route } from "./support/route";

export const teamRoutes = {
  // Renaming or dropping a graph or collection changes them too.
  annotations: route(z.object({}), readAnnotations, { reads: ["annotations", "structure"] }),
  "saved-items": route(itemNameSchema.pick({ kind: true }), (db, { kind }) => listSharedItems(db, kind), {
    reads: ["saved-items"],
  }),
  "saved-items/open": route(itemNameSchema, openSharedItem),
};
