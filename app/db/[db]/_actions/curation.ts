"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { wideningSchema } from "@/lib/health/repairs/repair";
import * as definitions from "@/lib/health/repairs/widen-definition";
import { markFinished } from "@/lib/history/unfinished-work";

const entrySchema = z.object({ entry: z.string() });

export const widenDefinition = action(wideningSchema, definitions.widenDefinition);

export const revertDefinition = action(entrySchema, definitions.revertDefinition);

export const dismissUnfinished = action(entrySchema, markFinished);
