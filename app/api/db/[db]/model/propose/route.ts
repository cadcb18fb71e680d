import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { proposeDefinitions } from "@/lib/server/modeller/propose-definitions";

export const POST = route(z.object({ collections: z.array(z.string()) }), (db, { collections }, signal) =>
  proposeDefinitions(db, collections, signal),
);
