import { route } from "@/app/_server/route";
import { pageRequestSchema, readPage } from "@/lib/table/read-page";

export const POST = route(pageRequestSchema, readPage);
