import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readCollectionSizes } from "@/lib/server/admin/monitoring/collection-sizes";

export const POST = route(z.object({}), readCollectionSizes);
