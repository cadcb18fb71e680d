import { z } from "zod";
import { route } from "@/app/_server/route";
import { readDifferences } from "@/lib/history/activity";

export const POST = route(z.object({ entry: z.string(), after: z.string().optional() }), readDifferences);
