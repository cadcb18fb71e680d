"use server";
import { action } from "@/app/_server/action";
import { applyChanges } from "@/lib/documents/apply-changes";
import { submissionSchema } from "@/lib/documents/change";

export const saveChanges = action(submissionSchema, (db, { changes, ...details }) =>
  applyChanges(db, changes, details),
);
