import type { ReactNode } from "react";
import { pathLabel, type Edit } from "@/lib/domain/changes/edits";
import { countOf } from "@/lib/domain/text/format";
import { ValueText } from "./value-text";

const MAX_LISTED = 40;
const SHOWN_LENGTH = 600;
const VALUE = "max-w-full rounded px-1 whitespace-pre-wrap wrap-anywhere";

/** Differences between two versions of a document, attribute by attribute. */
export function EditList({ edits }: { edits: Edit[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[fit-content(35%)_minmax(0,1fr)] items-baseline gap-x-3 gap-y-1 empty:hidden">
      {edits.slice(0, MAX_LISTED).map(({ path, from, to }) => (
        <div key={pathLabel(path)} className="contents">
          <dt className="text-xs wrap-anywhere text-muted">{pathLabel(path)}</dt>
          <dd className="flex flex-wrap items-baseline gap-1">
            {from !== undefined && (
              <del className={`${VALUE} bg-danger-soft decoration-danger-ink/60`}>
                <ValueText value={from} length={SHOWN_LENGTH} />
              </del>
            )}
            {from !== undefined && to !== undefined && <span className="text-muted">→</span>}
            {to !== undefined && (
              <ins className={`${VALUE} bg-success-soft no-underline`}>
                <ValueText value={to} length={SHOWN_LENGTH} />
              </ins>
            )}
          </dd>
        </div>
      ))}
      {edits.length > MAX_LISTED && (
        <div className="col-span-2 text-xs text-muted">
          and {countOf(edits.length - MAX_LISTED, "more attribute")}
        </div>
      )}
    </dl>
  );
}
