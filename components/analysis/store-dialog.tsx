import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { toastSaved } from "@/components/changes/toast-saved";
import { Button, Dialog, FailureNotice, Notice, WorkProgress } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import { PathField, usualType, type TypedPath } from "@/components/ui/filter/attribute-input";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { WHOLE_MEASURES, type AnalysisRequest, type WholeMeasureName } from "@/lib/domain/analysis/analysis";
import { countOf } from "@/lib/domain/text/format";

interface StoreDialogProps {
  request: AnalysisRequest;
  /** Those that will be written to. */
  collections: string[];
  onClose: () => void;
}

const ATTRIBUTES: Partial<Record<WholeMeasureName, string>> = {
  components: "component",
  communities: "community",
  similarity: "sharedNeighbours",
};

export function StoreDialog({ request, collections, onClose }: StoreDialogProps): ReactNode {
  const { teamCollections } = useDatabase();
  const { attributes } = useAttributes(collections);
  const work = useLongWork("measures/store");
  const { groups } = WHOLE_MEASURES[request.measure];
  const usual = ATTRIBUTES[request.measure] ?? request.measure;
  const [{ name, path }, setAttribute] = useState<TypedPath>({ name: usual, path: [usual] });
  const changed = (work.result ?? work.progress)?.counts?.edited ?? 0;

  async function store(): Promise<void> {
    if (!name || work.running) return;
    const result = await work.start({ ...request, path });
    if (result?.skipped !== 0) return;
    toastSaved(`Stored ${name} in ${countOf(result.done, "vertex", "vertices")}`, undefined);
    onClose();
  }

  return (
    <Dialog
      title="Store as an attribute"
      description={`Each vertex of ${collections.join(", ")} gets its ${groups ? "group's number" : "value"}, measured anew. You can then filter, sort and colour by it.`}
      onClose={onClose}
      onSubmit={() => void store()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            busy={work.running}
            disabledReason={!name && "Name an attribute."}
          >
            Store
          </Button>
        </>
      }
    >
      <PathField known={attributes} value={{ name, path }} onChange={setAttribute} />
      {!work.input && usualType(attributes, path) && (
        <Notice tone="warning">Some vertices have {name} already. Their values will be replaced.</Notice>
      )}
      {teamCollections.length > 0 ? (
        <p className="text-muted">It is one entry in Activity, where it can be reverted.</p>
      ) : (
        <Notice tone="warning">
          Team features are off, so no history is kept and this cannot be reverted.
        </Notice>
      )}
      <BypassNotice what="Storing a measure" />
      {work.running && <WorkProgress verb="Measuring" work={work} />}
      <FailureNotice error={work.error} />
      {!work.running && (changed > 0 || work.result) && (
        <Notice tone="warning">
          Not all were stored: {work.error && "at least "}
          {countOf(changed, "vertex", "vertices")} changed. Store it again for the rest.
        </Notice>
      )}
    </Dialog>
  );
}
