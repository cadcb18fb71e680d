import { z } from "zod";
import { route } from "@/app/_server/route";
import { listComments } from "@/lib/history/comments";

export const POST = route(z.object({ subject: z.string() }), (db, { subject }) => listComments(db, subject));
