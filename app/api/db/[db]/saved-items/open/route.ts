import { route } from "@/app/_server/route";
import { itemNameSchema } from "@/lib/team/saved-item";
import { openSharedItem } from "@/lib/team/shared-items";

export const POST = route(itemNameSchema, openSharedItem);
