import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listProposedVertices } from "@/lib/server/proposals/propose";

export const POST = route(z.object({ key: z.string() }), (db, { key }) => listProposedVertices(db, key));
