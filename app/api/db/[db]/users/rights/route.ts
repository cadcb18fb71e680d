import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readRights } from "@/lib/server/admin/users/read-rights";

export const POST = route(z.object({ user: z.string() }), (db, { user }) => readRights(db, user));
