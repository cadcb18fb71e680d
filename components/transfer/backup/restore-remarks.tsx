import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import type { ImportReport } from "@/lib/domain/transfer/report";

/** What a restore could not bring back, and where it saved what it replaced. */
export function RestoreRemarks({
  leftOut = [],
  safetyCopies = [],
}: Pick<ImportReport, "leftOut" | "safetyCopies">): ReactNode {
  return (
    <>
      {leftOut.length > 0 && (
        <Notice tone="warning">
          <p className="font-medium">Not restored</p>
          {leftOut.map((part) => (
            <p key={part}>{part}</p>
          ))}
        </Notice>
      )}
      {safetyCopies.length > 0 && (
        <Notice tone="success">
          <p>
            What is replaced is saved{safetyCopies.length > 1 && ", the earliest state first"}. To have it
            back, go to the start of Import and export, which lists the safety copies.
          </p>
          {safetyCopies.map((folder) => (
            <p key={folder} className="font-mono text-xs text-muted">
              {folder}
            </p>
          ))}
        </Notice>
      )}
    </>
  );
}
