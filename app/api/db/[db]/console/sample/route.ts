import { z } from "zod";
import { route } from "@/app/_server/route";
import { sampleCollection } from "@/lib/console/sample-collection";

export const POST = route(z.object({ collection: z.string() }), sampleCollection);
