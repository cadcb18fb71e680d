import { z } from "zod";
import { route } from "@/app/_server/route";
import { listGraphs } from "@/lib/catalogue/graphs";

export const POST = route(z.object({ database: z.string() }), (db, { database }) =>
  listGraphs(db.use(database)),
);
