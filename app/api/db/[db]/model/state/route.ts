import { z } from "zod";
import { route } from "@/app/_server/route";
import { readLiveState } from "@/lib/model/read-live-state";

export const POST = route(
  z.object({ graph: z.string().nullable(), also: z.array(z.string()).default([]) }),
  (db, { graph, also }) => readLiveState(db, graph, also),
);
