import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { idSchema } from "@/lib/domain/changes/change";
import { readVertexEdges } from "@/lib/server/editor/vertex-edges";

export const POST = route(z.object({ id: idSchema }), (db, { id }) => readVertexEdges(db, id));
