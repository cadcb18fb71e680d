import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import { EditList } from "@/components/ui/documents/edit-list";
import type { RepairPreview } from "@/lib/api/curation";
import { deletes, type DataRepair } from "@/lib/domain/curation/repair";
import { countOf, formatNumber } from "@/lib/domain/text/format";

function subjectsOf({ kind }: DataRepair, count: number): string {
  if (kind === "create-vertices") return countOf(count, "vertex", "vertices");
  return countOf(count, kind === "set-attribute" ? "document" : "edge");
}

/** "Delete 26 edges", or only the verb while the count is unknown. */
export function effectOf(repair: DataRepair, count?: number): string {
  const verb = deletes(repair) ? "Delete" : repair.kind === "create-vertices" ? "Create" : "Change";
  return count === undefined ? verb : `${verb} ${subjectsOf(repair, count)}`;
}

export function PreviewView({
  repair,
  preview: { count, examples, left },
}: {
  repair: DataRepair;
  preview: RepairPreview;
}): ReactNode {
  return (
    <>
      {left.map(([because, number]) => (
        <Notice key={because} tone="warning">
          {subjectsOf(repair, number)} {number === 1 ? "is" : "are"} left out: {because}.
        </Notice>
      ))}
      {count === 0 && left.length === 0 && <Notice>There is nothing left to repair.</Notice>}
      {count > 0 && (
        <ul aria-label="Preview" className="card divide-y">
          <li className="section-title rounded-t-lg bg-frame px-3 py-1.5">
            This will {effectOf(repair, count).toLowerCase()}
          </li>
          {examples.map(({ id, caption, edits }) => (
            <li key={id} className="flex flex-col gap-1 px-3 py-1.5">
              <p className="flex items-center gap-2">
                <span className="truncate">{caption}</span>
                <span className="min-w-16 flex-1 truncate text-right text-xs text-muted">{id}</span>
              </p>
              {edits.length > 0 && <EditList edits={edits} />}
            </li>
          ))}
          {count > examples.length && (
            <li className="px-3 py-1.5 text-muted">and {formatNumber(count - examples.length)} more</li>
          )}
        </ul>
      )}
    </>
  );
}
