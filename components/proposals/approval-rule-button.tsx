import { ShieldCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Button, FormDialog, Radio } from "@/components/ui";
import { useAction, useStructureDisabledReason } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import { TEAM } from "@/lib/domain/team/team-collections";
import { useSecondPerson } from "./use-reviewer";

export function ApprovalRuleButton(): ReactNode {
  const stored = useSecondPerson();
  const reasons = [useStructureDisabledReason(), useTeamDisabledReason(TEAM.settings, "write")];
  const setRule = useAction(actions.setApprovalRule);
  const [secondPerson, choose] = useState<boolean>();
  if (stored === undefined) return null;
  return (
    <>
      <Button
        variant="ghost"
        icon={<ShieldCheck />}
        disabledReason={reasons.find(Boolean)}
        onClick={() => choose(stored)}
      >
        Approval: {stored ? "by a second person" : "by any reviewer"}
      </Button>
      {secondPerson !== undefined && (
        <FormDialog
          title="Who may approve a proposal?"
          description="This holds for proposals only. Those who may write a collection can still change it directly."
          submitLabel="Save"
          onSubmit={() => setRule({ secondPerson })}
          onClose={() => choose(undefined)}
        >
          <Radio
            name="approval"
            label="Any reviewer, its author too"
            checked={!secondPerson}
            onChange={() => choose(false)}
          />
          <Radio
            name="approval"
            label="Only someone other than its author"
            checked={secondPerson}
            onChange={() => choose(true)}
          />
        </FormDialog>
      )}
    </>
  );
}
