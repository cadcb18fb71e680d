import { route } from "@/app/_server/route";
import { mergeSchema } from "@/lib/merge/merge";
import { compareVertices } from "@/lib/merge/merge-vertices";

export const POST = route(mergeSchema.pick({ ids: true }), (db, { ids }) => compareVertices(db, ids));
