import { z } from "zod";
import { probesOf } from "@/lib/domain/live/probes";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { readApprovalRule } from "@/lib/server/proposals/approval-rule";
import { approveDraft, draftApprovalSchema } from "@/lib/server/proposals/draft-proposals";
import { listPending } from "@/lib/server/proposals/list-pending";
import { listProposedVertices } from "@/lib/server/proposals/propose";
import { collectionsUnderReview, reviewProposal } from "@/lib/server/proposals/review";
import { countOpenProposals, listProposals } from "@/lib/server/proposals/store";
import { progressRoute, route } from "./support/route";

const keySchema = z.object({ key: z.string() });
const OF_PROPOSALS = { reads: ["proposals" as const] };

export const proposalsRoutes = {
  "proposals/count": route(z.object({}), countOpenProposals, OF_PROPOSALS),
  "proposals/list": route(
    z.object({ closed: z.boolean(), mine: z.boolean(), after: z.string() }).partial(),
    listProposals,
    OF_PROPOSALS,
  ),
  "proposals/pending": route(z.object({}), listPending, OF_PROPOSALS),
  "proposals/vertices": route(keySchema, (db, { key }) => listProposedVertices(db, key), OF_PROPOSALS),
  "proposals/review": route(keySchema, (db, { key }) => reviewProposal(db, key), {
    reads: ["proposals", "structure", ...RECORDED_WRITES],
    probes: async (db, { key }) => probesOf("revision", await collectionsUnderReview(db, key)),
  }),
  "proposals/rule": route(z.object({}), readApprovalRule, { reads: ["settings"] }),
  "proposals/apply-draft": progressRoute(draftApprovalSchema, approveDraft, {
    touches: ["proposals", "structure", ...RECORDED_WRITES],
  }),
};
