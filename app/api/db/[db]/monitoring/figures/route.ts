import { z } from "zod";
import { route } from "@/app/_server/route";
import { sampleFigures } from "@/lib/monitoring/server-figures";

export const POST = route(z.object({}), sampleFigures);
