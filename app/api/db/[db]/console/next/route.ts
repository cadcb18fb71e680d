import { route } from "@/lib/api/support/route";
import { cursorSchema, readNextBatch } from "@/lib/server/console/run-query";

export const POST = route(cursorSchema, readNextBatch);
