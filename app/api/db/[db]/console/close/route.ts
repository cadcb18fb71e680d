import { route } from "@/app/_server/route";
import { cursorSchema, closeCursor } from "@/lib/console/run-query";

export const POST = route(cursorSchema, closeCursor);
