import type { ResultGraph } from "@/lib/api/console";
import { MAX_DRAWN } from "@/lib/domain/console/ids-in-rows";
import { countOf } from "@/lib/domain/text/format";

/** What a drawing of the result lacks, or "" if it is whole. */
export function describeOmissions({ leftOut, limitReached }: ResultGraph): string {
  return [
    limitReached && `Only the start of the result is drawn, up to ${countOf(MAX_DRAWN, "document")}.`,
    leftOut > 0 &&
      `Left out: ${countOf(leftOut, "document")} (gone, closed to you, or an edge that lacks an end).`,
  ]
    .filter(Boolean)
    .join(" ");
}
