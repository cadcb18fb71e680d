"use server";

import { z } from "zod";
import { groupIdsSchema } from "@/lib/domain/curation/duplicates";
import { wideningSchema } from "@/lib/domain/curation/repair";
import * as definitions from "@/lib/server/curation/health/repairs/widen-definition";
import { dismissGroup } from "@/lib/server/curation/merge/dismissals";
import { action } from "./support/action";

export const widenDefinition = action(wideningSchema, definitions.widenDefinition, ["structure", "history"]);
export const revertDefinition = action(z.object({ entry: z.string() }), definitions.revertDefinition, [
  "structure",
  "history",
]);

export const dismissDuplicates = action(
  z.object({ ids: groupIdsSchema, dismissed: z.boolean() }),
  dismissGroup,
  [],
);
