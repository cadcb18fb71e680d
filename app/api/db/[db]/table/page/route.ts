import { route } from "@/lib/api/support/route";
import { pageRequestSchema, readPage } from "@/lib/server/table/read-page";

export const POST = route(pageRequestSchema, readPage);
