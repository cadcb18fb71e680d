import { PanelRight, Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { SavedQueryRunner } from "@/components/console/saved-query-runner";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { confirmLeave, IconButton, Segmented } from "@/components/ui";
import { MAX_DEPTH } from "@/lib/domain/explorer/limits";
import { DIRECTIONS, usesDepth, type Traversal } from "@/lib/domain/explorer/traversal";
import { DIRECTION_LABELS } from "./builder/labels";
import { NumberInput } from "./builder/number-input";
import { GroupPopover } from "./groups/group-popover";
import { LayoutMenu } from "./layout-menu";
import { MapButton } from "./map/map-button";
import { SearchPopover } from "./search-popover";
import { redo, undo } from "./state/arrange";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { addDocuments } from "./state/grow";
import { editDraft, traverse } from "./state/traverse";

/** The start, depth and direction, which take effect at once; then the tools for the picture. */
export function Toolbar(): ReactNode {
  const explorer = useExplorer();
  const draft = useExplorerState((state) => state.draft);
  const selection = useExplorerState((state) => state.selection);
  const vertices = useExplorerState(({ scene }) => scene.graph.vertices);
  const canUndo = useExplorerState(({ past }) => past.length > 0);
  const canRedo = useExplorerState(({ future }) => future.length > 0);
  const inspectorOpen = useExplorerState((state) => state.inspectorOpen);
  const wrongField = useExplorerState(({ failure }) => failure?.field);

  function change(changes: Partial<Traversal>): void {
    const { mode, starts, target } = { ...draft, ...changes };
    (starts.length > 0 && (mode === "reach" || target) ? traverse : editDraft)(explorer, changes);
  }

  return (
    <div className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-1.5 border-b py-2 pr-2 pl-4">
      <div className="max-w-80 min-w-44 flex-1">
        <VertexPicker
          label="Start vertex"
          placeholder="Find a vertex to start from"
          collections={explorer.scope.vertexCollections}
          value={draft.starts[0]}
          onPick={({ _id }) => change({ starts: [...new Set([_id, ...draft.starts.slice(1)])] })}
        />
      </div>
      <label className="flex items-center gap-2 text-xs font-medium">
        Depth
        <NumberInput
          className="w-14 pr-1"
          min={0}
          max={MAX_DEPTH}
          disabled={!usesDepth(draft)}
          aria-invalid={wrongField === "depth" || undefined}
          value={draft.depth}
          onChange={(depth) => (Number.isNaN(depth) ? editDraft(explorer, { depth }) : change({ depth }))}
        />
      </label>
      <Segmented
        label="Direction"
        options={DIRECTIONS.map((value) => ({ value, label: DIRECTION_LABELS[value] }))}
        value={draft.direction}
        onChange={(direction) => change({ direction })}
      />
      <div className="ml-auto flex items-center gap-0.5">
        <MapButton />
        <GroupPopover />
        <LayoutMenu />
        <SearchPopover />
        <SavedQueryRunner
          selection={[...selection].filter((id) => vertices.has(id))}
          onResult={(result) => addDocuments(explorer, result.vertices, result.edges)}
        />
        <span className="mx-1 h-5 border-l" />
        <IconButton
          label="Undo on the canvas"
          icon={<Undo2 />}
          disabled={!canUndo}
          onClick={() => undo(explorer)}
        />
        <IconButton
          label="Redo on the canvas"
          icon={<Redo2 />}
          disabled={!canRedo}
          onClick={() => redo(explorer)}
        />
        <span className="mx-1 h-5 border-l" />
        <IconButton
          label="Side panel"
          icon={<PanelRight />}
          aria-pressed={inspectorOpen}
          onClick={() => confirmLeave(() => explorer.set({ inspectorOpen: !inspectorOpen }))}
        />
      </div>
    </div>
  );
}
