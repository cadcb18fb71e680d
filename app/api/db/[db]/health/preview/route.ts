import { progressRoute } from "@/app/_server/route";
import { dataRepairSchema } from "@/lib/health/repairs/repair";
import { previewRepair } from "@/lib/health/repairs/run-repair";

export const POST = progressRoute(dataRepairSchema, previewRepair);
