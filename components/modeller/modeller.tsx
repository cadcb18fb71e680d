"use client";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { download, useShortcuts } from "@/components/ui";
import type { CanvasHandle } from "@/components/ui/canvas/canvas";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { Workspace } from "@/components/ui/workspace";
import { diagramOf } from "@/lib/domain/model/diagram/diagram";
import { findByName } from "@/lib/domain/model/model";
import { DiagramCanvas } from "./diagram/diagram-canvas";
import { DiagramTools } from "./diagram/diagram-tools";
import { usePositions } from "./diagram/use-positions";
import { TaskDialog, type Task } from "./dialogs/task-dialog";
import { DraftControls } from "./draft-controls";
import { DraftProvider, useDraft } from "./draft/draft-context";
import { Missing } from "./draft/missing";
import { FileMenu } from "./files/file-menu";
import { UnfinishedCopy } from "./graph/unfinished-copy";
import { CollectionInspector } from "./inspector/collection-inspector";
import { ModelOutline } from "./inspector/model-outline";

function Workbench({ graph }: { graph: string }): ReactNode {
  const { model, editDisabledReason } = useDraft();
  const canvas = useRef<CanvasHandle>(undefined);
  const diagram = useMemo(() => diagramOf(model), [model]);
  const { positions, move, tidy } = usePositions(graph, diagram, () => canvas.current?.fit());
  const [selected, setSelected] = useState<string>();
  const [task, setTask] = useState<Task>();
  const collection = findByName(model.collections, selected);

  const [left, setLeft] = useState<string>();
  function backToList(): void {
    setLeft(selected);
    setSelected(undefined);
  }
  function select(name: string | undefined): void {
    setLeft(undefined);
    setSelected(name);
  }

  useShortcuts({
    escape: collection && backToList,
    delete: collection && !editDisabledReason && (() => setTask({ kind: "remove", collection })),
  });

  function keepPlace(oldName: string, newName: string): void {
    const point = positions.get(oldName);
    if (point) move([[newName, point]]);
  }
  async function downloadPicture(): Promise<void> {
    const picture = await canvas.current?.png();
    if (picture) download(`${graph}.png`, picture);
  }
  const inspector = collection ? (
    <CollectionInspector
      collection={collection}
      onSelect={select}
      onRename={keepPlace}
      onClose={backToList}
    />
  ) : (
    <ModelOutline focused={left} onSelect={select} />
  );
  return (
    <>
      <GraphHeader
        graph={graph}
        page="model"
        actions={
          <>
            <DraftControls />
            <FileMenu graph={graph} onPicture={downloadPicture} />
          </>
        }
      />
      <UnfinishedCopy />
      <Workspace inspector={inspector} inspectorWidth={360}>
        <DiagramCanvas
          ref={canvas}
          diagram={diagram}
          positions={positions}
          selected={collection?.name}
          onSelect={select}
          onMove={move}
          onTask={setTask}
        >
          <DiagramTools onTask={setTask} onTidy={tidy} />
        </DiagramCanvas>
      </Workspace>
      {task && (
        <TaskDialog
          task={task}
          onPlace={(name, at) => move([[name, at]])}
          onClose={() => setTask(undefined)}
        />
      )}
    </>
  );
}

function WorkbenchIfAny({ graph }: { graph: string }): ReactNode {
  return useDraft().model.graph ? <Workbench graph={graph} /> : <Missing what={`graph “${graph}”`} />;
}

export function Modeller({ graph }: { graph: string }): ReactNode {
  return (
    <DraftProvider subject={{ graph }}>
      <WorkbenchIfAny graph={graph} />
    </DraftProvider>
  );
}
