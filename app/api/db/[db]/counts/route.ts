import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { countAllCollections } from "@/lib/server/catalogue/collections";

export const POST = route(z.object({}), countAllCollections);
