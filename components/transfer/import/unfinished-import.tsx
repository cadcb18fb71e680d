import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui";
import { UnfinishedNotice } from "@/components/work/unfinished-notice";
import { matchFiles } from "@/lib/domain/transfer/wizard/job";
import type { UnfinishedImport } from "@/lib/domain/work/unfinished-work";
import { FileButton } from "./file-button";

interface UnfinishedImportProps {
  work: UnfinishedImport;
  onFinish: (files: File[]) => void;
  onForget: () => void;
}

/** A page cannot keep files across a reload, so finishing needs them chosen again. */
export function UnfinishedImportNotice({ work, onFinish, onForget }: UnfinishedImportProps): ReactNode {
  const [mismatch, setMismatch] = useState(false);
  const job = work.input;
  function choose(files: File[]): void {
    const matched = matchFiles(job, files);
    setMismatch(!matched);
    if (matched) onFinish(matched);
  }
  const actions = (
    <>
      <FileButton size="sm" folder={job.kind === "dump" && job.files.length > 1} onFiles={choose}>
        Choose and finish
      </FileButton>
      <Button size="sm" variant="ghost" onClick={onForget}>
        Leave it unfinished
      </Button>
    </>
  );
  return (
    <UnfinishedNotice title={`The import of ${work.label} has not finished.`} work={work} action={actions}>
      Choose the same {job.files.length === 1 ? "file" : "files"} to store the rest; no row is stored twice.
      {mismatch && (
        <p role="alert" className="text-danger-ink">
          That is not just what was being imported: the names or sizes differ.
        </p>
      )}
    </UnfinishedNotice>
  );
}
