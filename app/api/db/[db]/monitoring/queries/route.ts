import { z } from "zod";
import { route } from "@/app/_server/route";
import { readServerQueries } from "@/lib/monitoring/server-queries";

export const POST = route(z.object({}), readServerQueries);
