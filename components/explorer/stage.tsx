import { useCallback, useMemo, useState, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { Canvas } from "@/components/ui/canvas/canvas";
import type { Connecting } from "@/components/ui/canvas/connect-handle";
import type { CanvasTarget } from "@/components/ui/canvas/use-gestures";
import { foldedSelection } from "@/lib/domain/graph/groups/fold-picture";
import { foldedPositions } from "@/lib/domain/graph/groups/group-positions";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { CanvasMenu } from "./canvas-menu";
import { Legend } from "./legend";
import { StageMessages } from "./stage-messages";
import { moveVertices } from "./state/arrange";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { setGroupsOpen } from "./state/group";
import { expand } from "./state/grow";
import { select } from "./state/select";
import { useDrawing } from "./state/use-drawing";
import { useEdgeDefinitions, useNewVertexDisabledReason } from "./use-graph";
import type { Hidden } from "./use-hidden-neighbours";

const MINIMAP_FROM = 12;

function useConnecting(): Connecting {
  const explorer = useExplorer();
  const editDisabledReason = useEditDisabledReason();
  const definitions = useEdgeDefinitions().filter(({ collection }) => !editDisabledReason(collection));
  return {
    canStart: (id) => definitions.length > 0 && explorer.state.scene.graph.vertices.has(id),
    canConnect: (source, target) =>
      definitions.some(
        ({ from, to }) => from.includes(collectionOf(source)) && to.includes(collectionOf(target)),
      ),
    onConnect: (from, to) => explorer.set({ dialog: { kind: "edge", from, to } }),
  };
}

interface StageProps {
  hidden: ReadonlyMap<string, Hidden>;
  onInView: (ids: ReadonlySet<string>) => void;
}

export function Stage({ hidden, onInView }: StageProps): ReactNode {
  const explorer = useExplorer();
  const { picture, isOutdated } = useDrawing();
  const scene = useExplorerState((state) => state.scene);
  const selected = useExplorerState((state) => state.selection);
  const fitKey = useExplorerState((state) => state.fitKey);
  const firstView = useExplorerState((state) => state.firstView);
  const newVertexDisabledReason = useNewVertexDisabledReason();
  const [menu, setMenu] = useState<CanvasTarget>();

  const { groups } = scene.grouping;
  const positions = useMemo(() => foldedPositions(scene.positions, groups), [scene.positions, groups]);
  const selection = useMemo(() => foldedSelection(picture, selected), [picture, selected]);
  const badges = useMemo(
    () =>
      new Map(
        [...hidden].flatMap(([id, { count, atLeast }]) =>
          atLeast ? [[id, `+${count || ""}…`]] : count > 0 ? [[id, `+${count}`]] : [],
        ),
      ),
    [hidden],
  );
  const onDrawn = useCallback(() => explorer.set({ painted: scene }), [explorer, scene]);
  const selectDrawn = (ids: string[], quietly?: boolean): void =>
    select(
      explorer,
      ids.flatMap((id) => picture.bundles.get(id) ?? id),
      quietly,
    );

  return (
    <Canvas
      ref={(canvas) => explorer.attach(canvas)}
      label="The graph. The table lists the same vertices and edges."
      picture={picture}
      isOutdated={isOutdated}
      positions={positions}
      selection={selection}
      fitKey={fitKey}
      initialView={firstView?.fitKey === fitKey ? firstView.view : undefined}
      badges={badges}
      minimap={picture.nodes.length >= MINIMAP_FROM}
      connect={useConnecting()}
      onDrawn={onDrawn}
      onInView={onInView}
      onSelect={selectDrawn}
      onMove={(moved) => moveVertices(explorer, moved)}
      onDoubleClick={({ id, position }) => {
        if (id && scene.graph.vertices.has(id)) expand(explorer, [id]);
        const group = groups.find((each) => each.id === id);
        if (group) setGroupsOpen(explorer, [group], true);
        if (!id && !newVertexDisabledReason) explorer.set({ dialog: { kind: "vertex", at: position } });
      }}
      onContextMenu={(target) => {
        if (target.id && !selection.has(target.id)) selectDrawn(target.ids, true);
        // With unsaved changes, the user is asked first and the selection is still the old one.
        const [first] = target.id ? (picture.bundles.get(target.id) ?? [target.id]) : [];
        if (!first || selection.has(target.id!) || explorer.state.selection.has(first)) setMenu(target);
      }}
    >
      <Legend />
      <StageMessages />
      {menu && <CanvasMenu target={menu} onClose={() => setMenu(undefined)} />}
    </Canvas>
  );
}
