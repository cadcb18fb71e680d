import { route } from "@/lib/api/support/route";
import { itemNameSchema } from "@/lib/domain/team/saved-item";
import { openSharedItem } from "@/lib/server/team/shared-items";

export const POST = route(itemNameSchema, openSharedItem);
