"use server";

import { z } from "zod";
import { annotationChangeSchema } from "@/lib/domain/model/annotations/annotate";
import { itemNameSchema, savedContentSchema } from "@/lib/domain/team/saved-item";
import { changeAnnotations } from "@/lib/server/team/annotations";
import * as shared from "@/lib/server/team/shared-items";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { action } from "./support/action";

export const enableTeam = action(z.object({}), enableTeamFeatures, ["structure"]);

export const saveSharedItem = action(
  itemNameSchema.extend({ ...savedContentSchema.shape, rev: z.string().optional() }),
  shared.saveSharedItem,
  ["saved-items"],
);

export const removeSharedItem = action(itemNameSchema.extend({ rev: z.string() }), shared.removeSharedItem, [
  "saved-items",
]);

export const annotate = action(
  z.object({ changes: z.array(annotationChangeSchema) }),
  (db, { changes }) => changeAnnotations(db, changes),
  ["annotations"],
);
