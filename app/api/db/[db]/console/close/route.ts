import { route } from "@/lib/api/support/route";
import { closeCursor, cursorSchema } from "@/lib/server/console/run-query";

export const POST = route(cursorSchema, closeCursor);
