import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { refuse } from "@/lib/domain/failure/failure";
import { withRevision } from "@/lib/domain/model/model-draft";
import { useDraft } from "../draft/draft-context";
import { ModelFileField } from "./model-file-field";
import { readUpload, revisionOfFile } from "./read-upload";

export function UploadDialog({ graph, onClose }: { graph: string; onClose: () => void }): ReactNode {
  const { database } = useDatabase();
  const { changeDraft } = useDraft();
  const [file, setFile] = useState<File>();
  async function open(): Promise<void> {
    if (!file) refuse("invalid", "Choose a file.");
    const revision = await revisionOfFile(database, await readUpload(file), graph);
    changeDraft((draft) => withRevision(draft, revision));
  }
  return (
    <FormDialog
      title="Upload a model file"
      description={`It becomes the draft of ${graph}. Nothing changes until you review and apply it.`}
      submitLabel="Open as draft"
      onSubmit={open}
      onClose={onClose}
    >
      <ModelFileField onChange={setFile} />
    </FormDialog>
  );
}
