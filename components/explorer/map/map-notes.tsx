import type { ReactNode } from "react";
import { UNPLACED } from "@/lib/domain/graph/scene/grouping";
import { countOf } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { select } from "../state/select";

/** For the status bar: what the map could not place, and whose outlines it shows. */
export function MapNotes(): ReactNode {
  const explorer = useExplorer();
  const { map, grouping } = useExplorerState(({ scene }) => scene);
  const unplaced = grouping.groups.find(({ id }) => id === UNPLACED)?.members;
  if (!map) return null;
  return (
    <>
      {unplaced && (
        <button
          type="button"
          title="Select them"
          className="truncate text-warning-ink underline-offset-2 hover:underline"
          onClick={() => select(explorer, unplaced)}
        >
          {countOf(unplaced.length, "vertex", "vertices")} without coordinates, gathered below the rest
        </button>
      )}
      <p className="truncate text-muted">Map: Natural Earth</p>
    </>
  );
}
