import { progressRoute } from "@/lib/api/support/route";
import { duplicateSearchSchema, findDuplicates } from "@/lib/server/curation/merge/find-duplicates";

export const POST = progressRoute(duplicateSearchSchema, findDuplicates);
