import { z } from "zod";
import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { keyPrefixAt } from "@/lib/domain/changes/history-entry";
import { nameOf } from "@/lib/domain/changes/name-of";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { INBOX_DAYS, MAX_INBOX_ITEMS, type Inbox, type InboxItem } from "@/lib/domain/inbox/inbox";
import { mentions } from "@/lib/domain/inbox/mentions";
import { previewOf } from "@/lib/domain/json/preview";
import { summarySchema, type ProposalSummary } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readIdentities } from "@/lib/server/changes/read-documents";
import { readState } from "./read-state";

const DAY_MS = 86_400_000;
const EXCERPT_LENGTH = 200;
const MAX_OWN = 1000;
const [proposals, comments] = [collectionRef(TEAM.proposals.name), collectionRef(TEAM.comments.name)];

const commentSchema = z.object({
  _key: z.string(),
  subject: z.string(),
  text: z.string(),
  user: z.string(),
  at: z.iso.datetime(),
  isReply: z.boolean(),
});

/** Any client may have written these, so what does not fit is passed over, as is a collection that is closed. */
async function readValid<T>(db: Connection, schema: z.ZodType<T>, query: Query): Promise<T[]> {
  const rows = await db.query(query).catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
  return (rows ?? []).flatMap((row) => schema.safeParse(row).data ?? []);
}

const idOf = ({ _key }: ProposalSummary): string => `${TEAM.proposals.name}/${_key}`;

async function proposalItems(db: Connection, found: ProposalSummary[], since: string): Promise<InboxItem[]> {
  const isOthers = ({ author }: ProposalSummary): boolean => author !== db.user;
  // Reviewers are those who may change data, all of whom may write its history. A draft needs an administrator.
  const [reviews, administers] = found.some(isOthers)
    ? await Promise.all([readOwnAccess(db, db.database, TEAM.history.name), readOwnAccess(db, db.database)])
    : [];
  return found.flatMap((proposal): InboxItem[] => {
    const {
      _key,
      title,
      author,
      status,
      closedBy = db.user,
      updatedAt: at,
      size,
      ofModel,
      partOf,
    } = proposal;
    const item = { subject: idOf(proposal), title, at };
    if (isOthers(proposal))
      return size > 0 && (ofModel ? administers : reviews) === "rw"
        ? [{ ...item, id: `request-${_key}`, kind: "request", user: author }]
        : [];
    if ((status !== "approved" && status !== "rejected") || closedBy === db.user || at < since) return [];
    return [{ ...item, id: `decision-${_key}`, kind: partOf ? "approved-part" : status, user: closedBy }];
  });
}

/** Others' comments that mention the user, are on one of `own`, or follow a comment of the user's. */
async function commentItems(db: Connection, own: string[], since: number): Promise<InboxItem[]> {
  const found = await readValid(
    db,
    commentSchema,
    aql`
    FOR comment IN ${comments}
      FILTER comment._key >= ${keyPrefixAt(since)} AND comment.user != ${db.user}
      LET isReply = comment.subject IN ${own} OR LENGTH(
        FOR earlier IN ${comments}
          FILTER earlier.subject == comment.subject
          FILTER earlier.user == ${db.user} AND earlier.at <= comment.at
          LIMIT 1
          RETURN 1) > 0
      FILTER isReply OR CONTAINS(comment.text, ${`@${db.user}`})
      SORT comment._key DESC
      LIMIT ${3 * MAX_INBOX_ITEMS}
      RETURN MERGE(comment, { isReply })`,
  );
  if (found.length === 0) return [];
  const readable = new Set((await listCollections(db)).map(({ name }) => name));
  const items = found
    .flatMap(({ _key, text, isReply, subject, user, at }): InboxItem[] => {
      const kind = mentions(text, db.user) ? "mention" : isReply && "reply";
      if (!kind || !readable.has(splitId(subject).collection)) return [];
      return [
        {
          id: `comment-${_key}`,
          kind,
          subject,
          title: subject,
          user,
          at,
          text: previewOf(text, EXCERPT_LENGTH),
        },
      ];
    })
    .slice(0, MAX_INBOX_ITEMS);
  const subjects = await readIdentities(
    db,
    items.map(({ subject }) => subject),
  );
  return items.map((item) => ({ ...item, title: nameOf(subjects.get(item.subject) ?? {}) || item.subject }));
}

/** It is worked out from proposals and comments, so nothing is delivered, and what earlier versions wrote counts too. */
export async function readInbox(db: Connection): Promise<Inbox> {
  const since = Date.now() - INBOX_DAYS * DAY_MS;
  const found = await readValid(
    db,
    summarySchema,
    aql`
    FOR proposal IN ${proposals}
      FILTER proposal.status == "open" OR proposal.author == ${db.user}
      SORT proposal.updatedAt DESC
      LIMIT ${MAX_OWN}
      RETURN UNSET(proposal, "parts", "draft", "steps")`,
  );
  const lists = await Promise.all([
    proposalItems(db, found, new Date(since).toISOString()),
    commentItems(db, found.filter(({ author }) => author === db.user).map(idOf), since),
  ]);
  const items = lists
    .flat()
    .sort((a, b) => b.at.localeCompare(a.at))
    .slice(0, MAX_INBOX_ITEMS);
  return { items, read: items.length > 0 ? (await readState(db)).read : [] };
}
