import { z } from "zod";
import { route } from "@/app/_server/route";
import { readCollectionSizes } from "@/lib/monitoring/collection-sizes";

export const POST = route(z.object({}), readCollectionSizes);
