import { route } from "@/lib/api/support/route";
import { itemNameSchema } from "@/lib/domain/team/saved-item";
import { listSharedItems } from "@/lib/server/team/shared-items";

export const POST = route(itemNameSchema.pick({ kind: true }), (db, { kind }) => listSharedItems(db, kind));
