import { z } from "zod";
import { route } from "@/app/_server/route";
import { reviewProposal } from "@/lib/proposals/review";

export const POST = route(z.object({ key: z.string() }), (db, { key }) => reviewProposal(db, key));
