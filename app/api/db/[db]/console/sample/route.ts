import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { sampleCollection } from "@/lib/server/console/sample-collection";

export const POST = route(z.object({ collection: z.string() }), sampleCollection);
