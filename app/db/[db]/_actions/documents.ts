"use server";
import { after } from "next/server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { submissionSchema } from "@/lib/domain/changes/change";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import * as comments from "@/lib/server/history/comments";
import * as retention from "@/lib/server/history/retention";

export const saveChanges = action(submissionSchema, async (db, { changes, restoring, ...details }) => {
  const outcome = await applyChanges(db, changes, { ...details, restoring: restoring && new Set(restoring) });
  if (outcome.status === "applied" && outcome.entry) after(() => retention.pruneIfDue(db));
  return outcome;
});

export const addComment = action(comments.newCommentSchema, comments.addComment);

export const removeComment = action(z.object({ key: z.string() }), comments.removeComment);

export const setRetention = action(retention.retentionSchema, retention.setRetention);
