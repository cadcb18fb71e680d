"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { itemNameSchema, savedContentSchema } from "@/lib/domain/team/saved-item";
import * as shared from "@/lib/server/team/shared-items";
import { enableTeamFeatures } from "@/lib/server/team/team-features";

export const enableTeam = action(z.object({}), enableTeamFeatures);

export const saveSharedItem = action(
  itemNameSchema.extend({ ...savedContentSchema.shape, rev: z.string().optional() }),
  shared.saveSharedItem,
);

export const removeSharedItem = action(itemNameSchema.extend({ rev: z.string() }), shared.removeSharedItem);
