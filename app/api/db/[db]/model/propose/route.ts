import { z } from "zod";
import { route } from "@/app/_server/route";
import { proposeDefinitions } from "@/lib/model/propose-definitions";

export const POST = route(z.object({ collections: z.array(z.string()) }), (db, { collections }, signal) =>
  proposeDefinitions(db, collections, signal),
);
