import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listUnfinished } from "@/lib/server/history/unfinished-work";

export const POST = route(z.object({}), listUnfinished);
