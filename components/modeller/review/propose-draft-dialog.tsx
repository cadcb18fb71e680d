import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ProposalNameField } from "@/components/changes/proposal-name-field";
import { FormDialog } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import { EMPTY_DRAFT, type Revision } from "@/lib/domain/model/model-draft";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { useDraft } from "../draft/draft-context";

export function ProposeDraftDialog({
  revision,
  onClose,
}: {
  revision: Revision;
  onClose: () => void;
}): ReactNode {
  const { changeDraft } = useDraft();
  const { database } = useDatabase();
  const router = useRouter();
  const proposeDraft = useAction(actions.proposeDraft, { background: true });
  const [title, setTitle] = useState("");

  async function propose(): Promise<void> {
    const key = await proposeDraft({ title, draft: revision });
    changeDraft(() => EMPTY_DRAFT);
    router.push(databaseAddress(database, "proposals", key));
  }

  return (
    <FormDialog
      title="Propose this draft"
      description="It moves into a proposal, where the team sees its steps. The model and the data stay as they are until someone approves."
      submitLabel="Propose"
      onSubmit={propose}
      onClose={onClose}
    >
      {(errorAt) => <ProposalNameField value={title} error={errorAt("title")} onChange={setTitle} />}
    </FormDialog>
  );
}
