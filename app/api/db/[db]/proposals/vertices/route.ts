import { z } from "zod";
import { route } from "@/app/_server/route";
import { listProposedVertices } from "@/lib/proposals/propose";

export const POST = route(z.object({ key: z.string() }), (db, { key }) => listProposedVertices(db, key));
