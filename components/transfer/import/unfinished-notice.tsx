"use client";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { TimeAgo } from "@/components/ui/time-ago";
import { countOf } from "@/lib/domain/text/format";
import { matchFiles } from "@/lib/domain/transfer/wizard/job";
import { FileButton } from "./file-button";
import type { Unfinished } from "./use-job";

interface UnfinishedNoticeProps {
  unfinished: Unfinished;
  onFinish: (files: File[]) => void;
  onForget: () => void;
}

/** A page cannot keep files across a reload, so finishing needs them chosen again. */
export function UnfinishedNotice({
  unfinished: { job, startedAt, rowsRead },
  onFinish,
  onForget,
}: UnfinishedNoticeProps): ReactNode {
  const [mismatch, setMismatch] = useState(false);
  const isFolder = job.kind === "dump" && job.files.length > 1;
  const names = isFolder ? "a dump folder" : job.files.map(({ name }) => name).join(", ");
  function choose(files: File[]): void {
    const matched = matchFiles(job, files);
    setMismatch(!matched);
    if (matched) onFinish(matched);
  }
  return (
    <Notice tone="warning">
      <p className="font-medium">The import of {names} has not finished.</p>
      <p>
        It began <TimeAgo at={startedAt} /> and had dealt with at least {countOf(rowsRead, "row")}. Choose the
        same {job.files.length === 1 ? "file" : "files"} to store the rest; no row is stored twice.
      </p>
      {mismatch && (
        <p role="alert" className="text-danger-ink">
          That is not just what was being imported: the names or sizes differ.
        </p>
      )}
      <div className="mt-2 mb-1 flex gap-2">
        <FileButton size="sm" folder={isFolder} onFiles={choose}>
          Choose and finish
        </FileButton>
        <Button size="sm" variant="ghost" onClick={onForget}>
          Leave it unfinished
        </Button>
      </div>
    </Notice>
  );
}
