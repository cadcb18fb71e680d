import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readDifferences } from "@/lib/server/history/activity";

export const POST = route(z.object({ entry: z.string(), after: z.string().optional() }), readDifferences);
