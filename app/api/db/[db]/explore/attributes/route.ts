import { z } from "zod";
import { route } from "@/app/_server/route";
import { MAX_EDGES } from "@/lib/traversal/limits";
import { readAttributes } from "@/lib/traversal/look-up";

export const POST = route(
  z.object({ ids: z.array(z.string()).max(MAX_EDGES), attributes: z.array(z.string()).max(200) }),
  (db, { ids, attributes }, signal) => readAttributes(db, ids, attributes, signal),
);
