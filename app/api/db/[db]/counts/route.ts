import { z } from "zod";
import { route } from "@/app/_server/route";
import { countAllCollections } from "@/lib/catalogue/collections";

export const POST = route(z.object({}), countAllCollections);
