import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { timeKey } from "@/lib/domain/changes/history-entry";
import { pageOf, type Page } from "@/lib/domain/collections/page";
import { ERROR } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import {
  changesOf,
  proposalSchema,
  summarySchema,
  type Proposal,
  type ProposalSummary,
  type Version,
} from "@/lib/domain/proposals/proposal";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { writeItems } from "@/lib/server/changes/write-steps";

const PAGE_SIZE = 50;
const proposals = collectionRef(TEAM.proposals.name);

function refuseChanged(): never {
  refuse("conflict", "This proposal has changed since you opened it, so nothing was done.", {
    advice: "Look at it again.",
  });
}

export async function readProposal(db: Connection, key: string): Promise<Proposal> {
  const [stored] = (await readDocuments(db, [`${TEAM.proposals.name}/${key}`])).values();
  if (!stored) refuse("not-found", "There is no such proposal.");
  const { data } = proposalSchema.safeParse(readable(stored as unknown as TeamDocument));
  return data ?? refuse("invalid", "This proposal is damaged: another client has changed it.");
}

/** With `rev`, only that version of it. */
export async function readOpenProposal(
  db: Connection,
  { key, rev }: Pick<Version, "key"> & Partial<Version>,
): Promise<Proposal> {
  const proposal = await readProposal(db, key);
  if (proposal.status !== "open")
    refuse("conflict", `“${proposal.title}” has been ${proposal.status} by ${proposal.closedBy} already.`);
  return rev === undefined || rev === proposal._rev ? proposal : refuseChanged();
}

export function newProposal(db: Connection, title: string): Proposal {
  return {
    _key: timeKey(),
    _rev: "",
    format: TEAM_FORMAT,
    title,
    author: db.user,
    status: "open",
    updatedAt: "",
    size: 0,
    parts: [],
  };
}

/** Replaces only the revision that was read. */
export async function saveProposal(db: Connection, { _rev, ...proposal }: Proposal): Promise<void> {
  const document = {
    ...proposal,
    ...(_rev && { _rev }),
    size: proposal.steps?.length ?? changesOf(proposal).length,
    updatedAt: new Date().toISOString(),
  };
  await writeItems(
    db,
    _rev ? "PUT" : "POST",
    TEAM.proposals.name,
    [document],
    ({ errorNum }) => errorNum === ERROR.conflict && refuseChanged(),
  );
}

/** Newest first. */
export async function listProposals(
  db: Connection,
  { closed, mine, after }: { closed?: boolean; mine?: boolean; after?: string },
): Promise<Page<ProposalSummary>> {
  const found = await db.query<TeamDocument>(aql`
    FOR proposal IN ${proposals}
      FILTER proposal.status IN ${closed ? ["approved", "rejected", "withdrawn"] : ["open"]}
      ${mine ? aql`FILTER proposal.author == ${db.user}` : undefined}
      ${after ? aql`FILTER proposal._key < ${after}` : undefined}
      SORT proposal._key DESC
      LIMIT ${PAGE_SIZE + 1}
      RETURN UNSET(proposal, "parts", "draft", "steps")`);
  const { items, next } = pageOf(found, PAGE_SIZE);
  return { items: items.flatMap((item) => summarySchema.safeParse(item).data ?? []), next };
}

/** The user's latest proposals of changes to documents, oldest first. */
export async function readOwnOpenProposals(db: Connection): Promise<Proposal[]> {
  const found = await db.query<TeamDocument>(aql`
    FOR proposal IN ${proposals}
      FILTER proposal.status == "open"
      FILTER proposal.author == ${db.user} AND proposal.ofModel != true
      SORT proposal._key DESC
      LIMIT ${PAGE_SIZE}
      RETURN proposal`);
  return found.flatMap((item) => proposalSchema.safeParse(item).data ?? []).reverse();
}

export async function countOpenProposals(db: Connection): Promise<number> {
  const [count = 0] = await db.query<number>(
    aql`FOR proposal IN ${proposals} FILTER proposal.status == "open" COLLECT WITH COUNT INTO counted RETURN counted`,
  );
  return count;
}
