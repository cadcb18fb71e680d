import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listGraphs } from "@/lib/server/catalogue/graphs";

export const POST = route(z.object({ database: z.string() }), (db, { database }) =>
  listGraphs(db.use(database)),
);
