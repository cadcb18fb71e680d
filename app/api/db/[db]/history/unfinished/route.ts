import { z } from "zod";
import { route } from "@/app/_server/route";
import { listUnfinished } from "@/lib/history/unfinished-work";

export const POST = route(z.object({}), listUnfinished);
