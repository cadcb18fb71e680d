import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readLiveState } from "@/lib/server/modeller/read-live-state";

export const POST = route(
  z.object({ graph: z.string().nullable(), also: z.array(z.string()).default([]) }),
  (db, { graph, also }) => readLiveState(db, graph, also),
);
