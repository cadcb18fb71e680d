"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { killQuery as kill } from "@/lib/monitoring/server-queries";

export const killQuery = action(z.object({ id: z.string() }), (db, { id }) => kill(db, id));
