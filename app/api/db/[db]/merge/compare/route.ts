import { route } from "@/lib/api/support/route";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { compareVertices } from "@/lib/server/curation/merge/merge-vertices";

export const POST = route(mergeSchema.pick({ ids: true }), (db, { ids }) => compareVertices(db, ids));
