import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readStorage } from "@/lib/server/modeller/read-storage";

export const POST = route(z.object({ graph: z.string() }), (db, { graph }) => readStorage(db, graph));
