import { useState, type ReactNode } from "react";
import { ProposalNameField } from "@/components/changes/proposal-name-field";
import { Field, FormDialog, Options, Select } from "@/components/ui";
import { titleSchema, type ProposalSummary } from "@/lib/domain/proposals/proposal";

export type ProposalChoice = { key: string } | { title: string };

export function ChooseProposalDialog({
  own,
  onAnswer,
}: {
  own: ProposalSummary[];
  onAnswer: (choice?: ProposalChoice) => void;
}): ReactNode {
  const [key, setKey] = useState("");
  const [title, setTitle] = useState("");
  return (
    <FormDialog
      title="Propose this change"
      description="It collects in a proposal with your further changes, for someone to review."
      submitLabel="Propose"
      onSubmit={() => onAnswer(key ? { key } : { title: titleSchema.parse(title) })}
      onClose={() => onAnswer()}
    >
      {own.length > 0 && (
        <Field label="Add it to">
          <Select value={key} onChange={({ target }) => setKey(target.value)}>
            <option value="">A new proposal</option>
            <Options of={own.map((proposal) => [proposal._key, proposal.title])} />
          </Select>
        </Field>
      )}
      {!key && <ProposalNameField value={title} onChange={setTitle} />}
    </FormDialog>
  );
}
