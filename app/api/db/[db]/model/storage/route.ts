import { z } from "zod";
import { route } from "@/app/_server/route";
import { readStorage } from "@/lib/model/read-storage";

export const POST = route(z.object({ graph: z.string() }), (db, { graph }) => readStorage(db, graph));
