import type { ReactNode } from "react";
import type { EdgeCount } from "@/lib/api/changes";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { Notice } from "../notice";

export function edgesGoing(edges: EdgeCount[]): number {
  return edges.reduce((sum, { count, stay }) => sum + (stay ? 0 : count), 0);
}

/** What deleting some vertices does to their edges. */
export function EdgeCounts({ edges, several }: { edges: EdgeCount[]; several: boolean }): ReactNode {
  const total = edgesGoing(edges);
  const going = edges.filter(({ stay }) => !stay);
  const them = several ? "them" : "it";
  return (
    <>
      {total === 0 ? (
        <p>No edges go with {them}.</p>
      ) : (
        <Notice tone="warning">
          <strong className="font-semibold">{countOf(total, "edge")}</strong> will be deleted with {them}
          {going.length === 1
            ? `, in ${going[0]?.collection}.`
            : `: ${going.map(({ collection, count }) => `${formatNumber(count)} in ${collection}`).join(", ")}.`}
        </Notice>
      )}
      {edges
        .filter(({ stay }) => stay)
        .map(({ collection, count }) => (
          <Notice key={collection}>
            {countOf(count, "edge")} in {collection} will stay and lead nowhere, as no graph holds both
            collections.
          </Notice>
        ))}
    </>
  );
}
