"use server";

import { z } from "zod";
import * as comments from "@/lib/server/history/comments";
import * as retention from "@/lib/server/history/retention";
import { dismissWork } from "@/lib/server/work/unfinished-work";
import { action } from "./support/action";

export const addComment = action(comments.newCommentSchema, comments.addComment, ["comments"]);
export const removeComment = action(z.object({ key: z.string() }), comments.removeComment, ["comments"]);
export const setRetention = action(retention.retentionSchema, retention.setRetention, ["history"]);
const workSchema = z.object({ kind: z.string(), _key: z.string() });
export const dismissUnfinished = action(workSchema, dismissWork, ["history"]);
