import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { timeKey } from "@/lib/domain/changes/history-entry";
import { refuse } from "@/lib/domain/failure/failure";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { writeItems } from "@/lib/server/changes/write-steps";

const MAX_LENGTH = 10_000;
const MAX_LISTED = 500;

export const newCommentSchema = z.object({
  /** The id of the document that it is about. */
  subject: z.string().min(1).max(600),
  text: z
    .string()
    .trim()
    .min(1, "Write something first.")
    .max(MAX_LENGTH, `A comment has at most ${formatNumber(MAX_LENGTH)} characters.`),
});
export type NewComment = z.output<typeof newCommentSchema>;

export interface Comment extends TeamDocument, NewComment {
  user: string;
  at: string;
}

/** The latest ones, oldest first. */
export async function listComments(db: Connection, subject: string): Promise<Comment[]> {
  const comments = await db.query<Comment>(aql`
    FOR comment IN ${collectionRef(TEAM.comments.name)}
      FILTER comment.subject == ${subject}
      SORT comment._key DESC
      LIMIT ${MAX_LISTED}
      RETURN comment`);
  return comments.map(readable).reverse();
}

export async function addComment(db: Connection, { subject, text }: NewComment): Promise<void> {
  const comment: Comment = {
    _key: timeKey(),
    format: TEAM_FORMAT,
    subject,
    text,
    user: db.user,
    at: new Date().toISOString(),
  };
  await writeItems(db, "POST", TEAM.comments.name, [comment]);
}

export async function removeComment(db: Connection, { key }: { key: string }): Promise<void> {
  const [comment] = (await readDocuments(db, [`${TEAM.comments.name}/${key}`])).values();
  if (!comment) return;
  if (comment.user !== db.user) refuse("forbidden", "Only its author can delete a comment.");
  await writeItems(db, "DELETE", TEAM.comments.name, [{ _key: key, _rev: comment._rev }]);
}
