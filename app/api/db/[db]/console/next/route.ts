import { route } from "@/app/_server/route";
import { cursorSchema, readNextBatch } from "@/lib/console/run-query";

export const POST = route(cursorSchema, readNextBatch);
