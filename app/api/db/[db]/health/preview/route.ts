import { progressRoute } from "@/lib/api/support/route";
import { dataRepairSchema } from "@/lib/domain/curation/repair";
import { previewRepair } from "@/lib/server/curation/health/repairs/run-repair";

export const POST = progressRoute(dataRepairSchema, previewRepair);
