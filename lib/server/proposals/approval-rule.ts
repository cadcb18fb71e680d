import { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import { OWN_PROPOSAL, type ProposalSummary } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { readSetting, saveSetting } from "@/lib/server/team/settings";

/** `secondPerson`: nobody may approve their own proposal. */
export const approvalRuleSchema = z.object({ secondPerson: z.boolean() });
type ApprovalRule = z.output<typeof approvalRuleSchema>;

const SETTING = "approval";

export async function readApprovalRule(db: Connection): Promise<ApprovalRule> {
  return (await readSetting(db, SETTING, approvalRuleSchema)) ?? { secondPerson: false };
}

export async function setApprovalRule(db: Connection, rule: ApprovalRule): Promise<void> {
  // An editor's rights on collections may cover the settings, but the rule is there to bind editors.
  if ((await readOwnAccess(db, db.database)) !== "rw")
    refuse("forbidden", `This needs the right to administer ${db.database}.`);
  await refuseMissingRight(db, [TEAM.settings.name]);
  await readApprovalRule(db);
  await saveSetting(db, SETTING, rule);
}

/** Everything that applies a proposal calls this first. Only its author can change a proposal, so it has no other. */
export async function checkApprover(
  db: Connection,
  { author }: Pick<ProposalSummary, "author">,
): Promise<void> {
  if (author !== db.user) return;
  // From 4.0 a closed collection seems not to exist, which must not lift the rule.
  if ((await readOwnAccess(db, db.database, TEAM.settings.name)) === "none")
    refuse("forbidden", `Approving your own proposal needs the right to read ${TEAM.settings.name}.`);
  if ((await readApprovalRule(db)).secondPerson)
    refuse("forbidden", OWN_PROPOSAL, { advice: "Ask a colleague to review it." });
}
