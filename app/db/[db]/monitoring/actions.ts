"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { killQuery as kill } from "@/lib/server/admin/monitoring/server-queries";

export const killQuery = action(z.object({ id: z.string() }), (db, { id }) => kill(db, id));
