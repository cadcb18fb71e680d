import { route } from "@/app/_server/route";
import { itemNameSchema } from "@/lib/team/saved-item";
import { listSharedItems } from "@/lib/team/shared-items";

export const POST = route(itemNameSchema.pick({ kind: true }), (db, { kind }) => listSharedItems(db, kind));
