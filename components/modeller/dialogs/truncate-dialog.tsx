import type { ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { FormDialog, Notice, toast } from "@/components/ui";
import { useAction } from "@/components/ui/client";
import * as actions from "@/lib/api/modeller-actions";
import type { LiveCollection } from "@/lib/domain/model/live-state";
import { countOf } from "@/lib/domain/text/format";

export function TruncateDialog({
  stored,
  onClose,
}: {
  stored: LiveCollection;
  onClose: () => void;
}): ReactNode {
  const truncateCollection = useAction(actions.truncateCollection);
  const { name, count, settings } = stored;
  async function truncate(): Promise<void> {
    await truncateCollection({ collection: name });
    toast.success(`${name} is empty.`);
  }
  return (
    <FormDialog
      title={`Truncate ${name}`}
      description="Its settings, rules and indexes stay."
      submitLabel="Truncate"
      destructive
      typeToConfirm={name}
      onSubmit={truncate}
      onClose={onClose}
    >
      <Notice tone="warning">
        This destroys {countOf(count ?? 0, "document")} at once, without a draft, and cannot be undone.
        {settings.type === "document" && " Edges that point at them are left pointing at nothing."}
      </Notice>
      <BypassNotice what="Truncating" />
    </FormDialog>
  );
}
