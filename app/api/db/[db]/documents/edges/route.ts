import { z } from "zod";
import { route } from "@/app/_server/route";
import { idSchema } from "@/lib/documents/change";
import { readVertexEdges } from "@/lib/documents/vertex-edges";

export const POST = route(z.object({ id: idSchema }), (db, { id }) => readVertexEdges(db, id));
