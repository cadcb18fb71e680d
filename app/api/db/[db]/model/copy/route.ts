import { progressRoute } from "@/app/_server/route";
import { copyGraph } from "@/lib/model/copy/copy-graph";
import { copyRequestSchema } from "@/lib/model/copy/copy-mark";

export const POST = progressRoute(copyRequestSchema, copyGraph);
