import type { ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { FormDialog, Notice, toast } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import { EditList } from "@/components/ui/documents/edit-list";
import * as actions from "@/lib/api/curation-actions";
import { edgeCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { definitionFor } from "@/lib/domain/changes/definitions";
import type { HealthFinding } from "@/lib/domain/curation/health-report";
import { labelOfRepair, REPAIR_NAMES, type Widening } from "@/lib/domain/curation/repair";
import { widened } from "@/lib/domain/curation/widened";
import { countOf } from "@/lib/domain/text/format";

interface WidenDialogProps {
  repair: Widening;
  finding: HealthFinding;
  onChanged: () => void;
  onClose: () => void;
}

export function WidenDialog({ repair, finding, onChanged, onClose }: WidenDialogProps): ReactNode {
  const { graphs } = useDatabase();
  const widenDefinition = useAction(actions.widenDefinition, { background: true });
  const { collection, scope } = repair;
  const before = definitionFor(graphs, collection) ?? { collection, from: [], to: [] };
  const after = widened(before, scope);
  const sides = (["from", "to"] as const).filter((side) => after[side].length > before[side].length);
  const sharing = graphs.filter((graph) => edgeCollectionsOf(graph).includes(collection));
  async function widen(): Promise<void> {
    await widenDefinition(repair);
    toast.success(labelOfRepair(repair));
    onChanged();
  }
  return (
    <FormDialog
      title={REPAIR_NAMES.widen}
      description={`This makes ${countOf(finding.count, "edge")} in ${collection} allowed, and changes no document.`}
      submitLabel="Widen"
      onSubmit={widen}
      onClose={onClose}
    >
      <EditList
        edits={sides.map((side) => ({
          path: [side],
          from: before[side].join(", "),
          to: after[side].join(", "),
        }))}
      />
      {sharing.length > 1 && (
        <Notice tone="warning">
          These graphs share the definition, and all change: {sharing.map(({ name }) => name).join(", ")}.
        </Notice>
      )}
      <BypassNotice what="Widening a definition" />
    </FormDialog>
  );
}
