import { z } from "zod";
import { route } from "@/app/_server/route";
import { readRights } from "@/lib/users/read-rights";

export const POST = route(z.object({ user: z.string() }), (db, { user }) => readRights(db, user));
