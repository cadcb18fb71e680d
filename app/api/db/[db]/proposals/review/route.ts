import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { reviewProposal } from "@/lib/server/proposals/review";

export const POST = route(z.object({ key: z.string() }), (db, { key }) => reviewProposal(db, key));
