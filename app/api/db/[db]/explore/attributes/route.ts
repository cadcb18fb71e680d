import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import { readAttributes } from "@/lib/server/explorer/look-up";

export const POST = route(
  z.object({ ids: z.array(z.string()).max(MAX_EDGES), attributes: z.array(z.string()).max(200) }),
  (db, { ids, attributes }, signal) => readAttributes(db, ids, attributes, signal),
);
