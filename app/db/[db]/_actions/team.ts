"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { itemNameSchema, savedContentSchema } from "@/lib/team/saved-item";
import * as shared from "@/lib/team/shared-items";
import { enableTeamFeatures } from "@/lib/team/team-features";

export const enableTeam = action(z.object({}), enableTeamFeatures);

export const saveSharedItem = action(
  itemNameSchema.extend({ ...savedContentSchema.shape, rev: z.string().optional() }),
  shared.saveSharedItem,
);

export const removeSharedItem = action(itemNameSchema.extend({ rev: z.string() }), shared.removeSharedItem);
