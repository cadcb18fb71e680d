import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readServerQueries } from "@/lib/server/admin/monitoring/server-queries";

export const POST = route(z.object({}), readServerQueries);
