import type { ReactNode } from "react";
import { countOf } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { filterPicture } from "./state/filter-picture";

/** Says what facets hide, also while their panel is closed. */
export function FilterNote(): ReactNode {
  const explorer = useExplorer();
  const hidden = useExplorerState(({ scene }) => scene.filter?.hidden);
  if (!hidden) return null;
  const { vertices, edges } = hidden;
  return (
    <p className="text-muted">
      Facets hide{" "}
      {vertices.size > 0 ? countOf(vertices.size, "vertex", "vertices") : countOf(edges.size, "edge")}.{" "}
      <button type="button" className="link" onClick={() => filterPicture(explorer, [])}>
        Clear the facets
      </button>
    </p>
  );
}
