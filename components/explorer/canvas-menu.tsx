import { CircleDashed, Maximize, Plus, Share2, SquareDashedMousePointer } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { MenuAt, MenuItem, MenuSeparator } from "@/components/ui";
import type { CanvasTarget } from "@/components/ui/canvas/use-gestures";
import { useExplorer } from "./state/explorer-context";
import { addMatching, addMissingEdges } from "./state/grow";
import { select } from "./state/select";
import { useNewVertexDisabledReason } from "./use-graph";
import { useSelectionActions } from "./use-selection-actions";

/** The context menu: of the selection or, on the background, of the canvas. */
export function CanvasMenu({ target, onClose }: { target: CanvasTarget; onClose: () => void }): ReactNode {
  const explorer = useExplorer();
  const actions = useSelectionActions();
  const block = useNewVertexDisabledReason();
  return (
    <MenuAt label="Canvas menu" point={target.point} onClose={onClose}>
      {target.id ? (
        actions.map(({ label, run, group, ...item }, index) => (
          <Fragment key={label}>
            {index > 0 && group !== actions[index - 1]?.group && <MenuSeparator />}
            <MenuItem {...item} onSelect={run}>
              {label}
            </MenuItem>
          </Fragment>
        ))
      ) : (
        <>
          <MenuItem
            icon={<Plus />}
            disabledReason={block}
            onSelect={() => explorer.set({ dialog: { kind: "vertex", at: target.position } })}
          >
            New vertex here…
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon={<Share2 />} onSelect={() => addMissingEdges(explorer)}>
            Show all edges between these vertices
          </MenuItem>
          <MenuItem icon={<CircleDashed />} onSelect={() => addMatching(explorer, [], true)}>
            Show vertices with no edges
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            icon={<SquareDashedMousePointer />}
            shortcut="Ctrl A"
            onSelect={() => select(explorer, explorer.state.scene.graph.vertices.keys())}
          >
            Select all
          </MenuItem>
          <MenuItem icon={<Maximize />} onSelect={() => explorer.canvas?.fit()}>
            Fit to view
          </MenuItem>
        </>
      )}
    </MenuAt>
  );
}
