import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { sampleFigures } from "@/lib/server/admin/monitoring/server-figures";

export const POST = route(z.object({}), sampleFigures);
