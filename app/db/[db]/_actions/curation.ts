"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { wideningSchema } from "@/lib/domain/curation/repair";
import * as definitions from "@/lib/server/curation/health/repairs/widen-definition";
import { markFinished } from "@/lib/server/history/unfinished-work";

const entrySchema = z.object({ entry: z.string() });

export const widenDefinition = action(wideningSchema, definitions.widenDefinition);

export const revertDefinition = action(entrySchema, definitions.revertDefinition);

export const dismissUnfinished = action(entrySchema, markFinished);
