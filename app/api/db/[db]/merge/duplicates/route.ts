import { progressRoute } from "@/app/_server/route";
import { duplicateSearchSchema, findDuplicates } from "@/lib/merge/find-duplicates";

export const POST = progressRoute(duplicateSearchSchema, findDuplicates);
