import { randomBytes } from "node:crypto";
import { z } from "zod";
import { submissionSchema, type Change, type Conflict } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { bytesOf, MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { FailureError, refuse, type Failure } from "@/lib/domain/failure/failure";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { CONFLICT_WORDS } from "@/lib/domain/proposals/conflict-words";
import {
  changesOf,
  MAX_PROPOSAL_BYTES,
  titleSchema,
  versionSchema,
  withChanged,
  type Proposal,
} from "@/lib/domain/proposals/proposal";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { readWriteScope } from "@/lib/server/changes/write-scope";
import { assess } from "./assess";
import { foldChanges } from "./fold-changes";
import { newProposal, readOpenProposal, saveProposal } from "./store";

export const proposingSchema = submissionSchema.pick({ changes: true, label: true }).extend({
  into: z.union([z.object({ key: z.string() }), z.object({ title: titleSchema })]),
});

export const removalSchema = versionSchema.extend({ indexes: z.array(z.int()) });

const TOO_MUCH = `A proposal holds at most ${formatNumber(MAX_TRANSACTION_DOCUMENTS)} changes and ${MAX_PROPOSAL_BYTES / 2 ** 20} MiB, as it is applied in one transaction.`;

function requireOwn(db: Connection, proposal: Proposal): Proposal {
  return proposal.author === db.user
    ? proposal
    : refuse("forbidden", `Only ${proposal.author} can change this proposal.`);
}

/** A new vertex gets its key now, so that proposed edges can lead to it. */
async function withKeys(db: Connection, changes: Change[]): Promise<Change[]> {
  const { rules } = await readWriteScope(db, changes);
  return changes.map((change) => {
    if (change.kind !== "create" || change.document._key !== undefined) return change;
    const { type, allowsOwnKeys, smartAttribute } = rules.get(change.collection)!;
    if (type === "edge" || !allowsOwnKeys) return change;
    const shard = smartAttribute ? `${String(getAttribute(change.document, smartAttribute))}:` : "";
    return {
      ...change,
      document: { ...change.document, _key: `${shard}p${randomBytes(6).toString("hex")}` },
    };
  });
}

/** Someone else's work is in the way, which the author can settle. The conflicts go by the changes that were added. */
class OvertakenError extends FailureError {
  constructor(
    failure: Failure,
    readonly conflicts: Conflict[],
  ) {
    super(failure);
  }
}

/** Otherwise it is the proposal's own earlier changes that are in the way. */
function isWithData({ reason, current }: Conflict): boolean {
  return reason === "deleted" ? !current : Boolean(current) && reason !== "end-missing";
}

/** Adds changes to one's own proposal, or starts one. What could not be approved now is refused at once. */
export async function propose(
  db: Connection,
  { into, changes, label }: z.output<typeof proposingSchema>,
): Promise<{ key: string; title: string }> {
  const proposal =
    "key" in into ? requireOwn(db, await readOpenProposal(db, into)) : newProposal(db, into.title);
  if (proposal.ofModel)
    refuse("invalid", "This proposal holds the draft of a model, and takes no other changes.");
  const { parts, origins } = foldChanges(proposal.parts, { label, changes: await withKeys(db, changes) });
  const all = changesOf({ parts });
  if (all.length > MAX_TRANSACTION_DOCUMENTS || bytesOf(all as Json) > MAX_PROPOSAL_BYTES)
    refuse("limit", TOO_MUCH, { advice: "Start another one." });
  const isNew = ({ index }: { index: number }): boolean => origins.has(all[index]!);
  const { conflicts, checkRules } = await assess(db, all);
  const conflict = conflicts.find(isNew);
  if (conflict?.detail) refuse("invalid", conflict.detail);
  if (conflict) {
    const message = `${conflict.id || "The edge"} ${CONFLICT_WORDS[conflict.reason]}, in the data or in this proposal.`;
    const own = conflicts.filter(isNew).map((one) => ({ ...one, index: origins.get(all[one.index]!)! }));
    const failure: Failure = {
      kind: "conflict",
      message,
      field: conflict.reason === "exists" ? "_key" : undefined,
    };
    throw own.every(isWithData) ? new OvertakenError(failure, own) : new FailureError(failure);
  }
  await checkRules(isNew);
  await saveProposal(db, { ...proposal, parts });
  return { key: proposal._key, title: proposal.title };
}

/** As `propose`, but gives conflicts as a save does, for the same dialogs. */
export async function proposeOrConflict(
  db: Connection,
  input: z.output<typeof proposingSchema>,
): Promise<{ key: string; title: string } | { conflicts: Conflict[] }> {
  try {
    return await propose(db, input);
  } catch (error) {
    if (error instanceof OvertakenError) return { conflicts: error.conflicts };
    throw error;
  }
}

export async function removeChanges(
  db: Connection,
  { indexes, ...version }: z.output<typeof removalSchema>,
): Promise<void> {
  const proposal = requireOwn(db, await readOpenProposal(db, version));
  const removed = new Set(indexes);
  await saveProposal(db, {
    ...proposal,
    parts: withChanged(proposal.parts, (change, index) => (removed.has(index) ? [] : [change])),
  });
}

export async function withdrawProposal(
  db: Connection,
  version: z.output<typeof versionSchema>,
): Promise<void> {
  await saveProposal(db, {
    ...requireOwn(db, await readOpenProposal(db, version)),
    status: "withdrawn",
    closedBy: db.user,
  });
}

/** The vertices that an open proposal would create. */
export async function listProposedVertices(db: Connection, key: string): Promise<StoredDocument[]> {
  return changesOf(await readOpenProposal(db, { key })).flatMap((change) => {
    if (change.kind !== "create") return [];
    const { _key, _from } = change.document;
    return typeof _key === "string" && !_from
      ? [{ ...change.document, _key, _id: `${change.collection}/${_key}`, _rev: "" }]
      : [];
  });
}
