import { progressRoute } from "@/lib/api/support/route";
import { copyRequestSchema } from "@/lib/domain/model/copy-mark";
import { copyGraph } from "@/lib/server/modeller/copy-graph";

export const POST = progressRoute(copyRequestSchema, copyGraph);
