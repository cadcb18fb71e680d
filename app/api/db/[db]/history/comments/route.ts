import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listComments } from "@/lib/server/history/comments";

export const POST = route(z.object({ subject: z.string() }), (db, { subject }) => listComments(db, subject));
