"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { applyChanges } from "@/lib/documents/apply-changes";
import { changesSchema } from "@/lib/documents/change";

export const saveChanges = action(
  z.object({ changes: changesSchema, label: z.string().max(300).optional() }),
  (db, { changes, label }) => applyChanges(db, changes, { label }),
);
