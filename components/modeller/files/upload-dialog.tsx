import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useDatabase } from "@/components/ui/client";
import { refuse } from "@/lib/domain/failure/failure";
import type { Rearrangement } from "@/lib/domain/model/diagram/arrangement";
import { withRevision } from "@/lib/domain/model/model-draft";
import { useDraft } from "../draft/draft-context";
import { AnnotationsChoice } from "./annotations-choice";
import { ModelFileField } from "./model-file-field";
import { draftOfFile, readUpload } from "./read-upload";

interface UploadDialogProps {
  graph: string;
  /** Makes a change to the diagram that can be undone. */
  onArrange: (change: Rearrangement) => void;
  onClose: () => void;
}

export function UploadDialog({ graph, onArrange, onClose }: UploadDialogProps): ReactNode {
  const { database } = useDatabase();
  const { changeDraft } = useDraft();
  const { change } = useAnnotations();
  const [file, setFile] = useState<File>();
  const [annotated, setAnnotated] = useState(true);
  const preview = useMutation({ mutationFn: readUpload });
  async function open(): Promise<void> {
    if (!file) refuse("invalid", "Choose a file.");
    const { revision, changes } = await draftOfFile(database, await readUpload(file), graph);
    if (annotated) {
      const { places, areas } = changes.find((each) => each.kind === "edit-graph") ?? {};
      if (places?.length || areas) onArrange({ places, areas });
      void change(changes);
    }
    changeDraft((draft) => withRevision(draft, revision));
  }
  function choose(chosen: File | undefined): void {
    setFile(chosen);
    if (chosen) preview.mutate(chosen);
    else preview.reset();
  }
  return (
    <FormDialog
      title="Upload a model file"
      description={`It becomes the draft of ${graph}. No collection changes until you review and apply it.`}
      submitLabel="Open as draft"
      onSubmit={open}
      onClose={onClose}
    >
      <ModelFileField onChange={choose} />
      <AnnotationsChoice file={preview.data} checked={annotated} onChange={setAnnotated} />
    </FormDialog>
  );
}
