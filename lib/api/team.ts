import { itemNameSchema } from "@/lib/domain/team/saved-item";
import { listSharedItems, openSharedItem } from "@/lib/server/team/shared-items";
import { route } from "./support/route";

export const teamRoutes = {
  "saved-items": route(itemNameSchema.pick({ kind: true }), (db, { kind }) => listSharedItems(db, kind), {
    reads: ["saved-items"],
  }),
  "saved-items/open": route(itemNameSchema, openSharedItem),
};
