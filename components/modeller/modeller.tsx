"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { toastFailure, useShortcuts } from "@/components/ui";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { Workspace } from "@/components/ui/workspace";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { Area } from "@/lib/domain/model/diagram/diagram";
import { findByName } from "@/lib/domain/model/model";
import { useSharedGraph } from "./annotations/use-shared-graph";
import { AreasPopover } from "./diagram/areas-popover";
import { DiagramCanvas } from "./diagram/diagram-canvas";
import { place } from "./diagram/diagram-jobs";
import { DiagramSearch } from "./diagram/diagram-search";
import { DiagramFooter, DiagramToolbar, FirstSteps } from "./diagram/diagram-tools";
import { useArrangement } from "./diagram/use-arrangement";
import { useArrangementHistory } from "./diagram/use-arrangement-history";
import { useDiagram } from "./diagram/use-diagram";
import { useDiagramCamera } from "./diagram/use-diagram-camera";
import { usePaints } from "./diagram/use-paints";
import { TaskDialog, type Task } from "./dialogs/task-dialog";
import { DraftControls } from "./draft-controls";
import { DraftProvider, useDraft } from "./draft/draft-context";
import { Missing } from "./draft/missing";
import { FileMenu } from "./files/file-menu";
import { UnfinishedCopy } from "./graph/unfinished-copy";
import { CollectionInspector } from "./inspector/collection-inspector";
import { ModelOutline } from "./inspector/model-outline";
import { DriftNotice } from "./drift-notice";
import { UnfinishedMigration } from "./migrations/unfinished-migration";

function Workbench({ graph }: { graph: string }): ReactNode {
  const { model, editDisabledReason } = useDraft();
  /** A new object for each choice, as choosing the same again brings it into view again. */
  const [chosen, setChosen] = useState<{ id: string; field?: string }>();
  const [left, setLeft] = useState<string>();
  const [task, setTask] = useState<Task>();
  const collection = findByName(model.collections, chosen?.id);
  const arrangement = useArrangement(graph);
  useSharedGraph(graph);
  const history = useArrangementHistory(graph, arrangement);
  const diagram = useDiagram(graph, arrangement);
  const camera = useDiagramCamera(diagram, chosen);
  const paints = usePaints(diagram.whole.areas);

  function choose(choice: typeof chosen): void {
    setLeft(undefined);
    setChosen(choice);
    if (choice) diagram.uncover(choice.id);
  }
  const select = (id: string | undefined): void => choose(id === undefined ? undefined : { id });

  function backToList(): void {
    setLeft(chosen?.id);
    setChosen(undefined);
  }

  useShortcuts({
    escape: collection ? backToList : diagram.alone !== undefined && (() => diagram.setAlone(undefined)),
    delete: collection && !editDisabledReason && (() => setTask({ kind: "remove", collection })),
  });

  const tidy = useMutation({
    async mutationFn(areas?: Area[]) {
      const places = await place({ ...diagram.whole, areas: areas ?? diagram.whole.areas }, new Map());
      history.rearrange({ places: [...places], areas });
      diagram.setAlone(undefined);
      camera.follow();
    },
    onError: toastFailure,
  });

  function move(places: [string, Point][]): void {
    camera.hold();
    history.rearrange({ places });
  }

  function putAt(name: string, point: Point): void {
    camera.hold();
    arrangement.change({ places: [[name, point]] });
  }

  function keepPlace(oldName: string, newName: string): void {
    const point = arrangement.positions.get(oldName);
    // The old name stays too, for an undo and for colleagues who do not have this draft.
    const areas = arrangement.areas.map(({ name, collections }) => {
      const others = collections.filter((id) => id !== newName);
      return { name, collections: collections.includes(oldName) ? [...others, newName] : others };
    });
    const places: [string, Point][] | undefined = point && [[newName, point]];
    arrangement.change({
      ...(arrangement.arranged ? { places } : { found: places }),
      areas: areas.length > 0 ? areas : undefined,
    });
  }

  const inspector = collection ? (
    <CollectionInspector
      collection={collection}
      found={chosen}
      onSelect={select}
      onRename={keepPlace}
      onClose={backToList}
    />
  ) : (
    <ModelOutline graph={graph} focused={left} onSelect={select} />
  );
  const isEmpty = model.collections.length === 0;
  return (
    <>
      <GraphHeader
        graph={graph}
        page="model"
        actions={
          <>
            <DraftControls moves={history} />
            <FileMenu graph={graph} diagram={diagram} lookOf={paints.lookOf} onArrange={history.rearrange} />
          </>
        }
      />
      <UnfinishedCopy />
      <UnfinishedMigration />
      <DriftNotice graph={graph} />
      <Workspace inspector={inspector} inspectorWidth={360}>
        {!isEmpty && (
          <DiagramToolbar onTask={setTask} tidying={tidy.isPending} onTidy={() => tidy.mutate(undefined)}>
            <AreasPopover
              state={diagram}
              lookOf={paints.lookOf}
              onSave={(areas, afresh) => (afresh ? tidy.mutateAsync(areas) : history.rearrange({ areas }))}
            />
            <DiagramSearch diagram={diagram.whole} lookOf={paints.lookOf} onChoose={choose} />
          </DiagramToolbar>
        )}
        <DiagramCanvas
          state={diagram}
          camera={camera}
          paints={paints}
          selected={collection?.name}
          onSelect={select}
          onMove={move}
          onTask={setTask}
        >
          {isEmpty && <FirstSteps onTask={setTask} />}
        </DiagramCanvas>
        {!isEmpty && <DiagramFooter state={diagram} camera={camera} selected={collection?.name} />}
      </Workspace>
      {task && <TaskDialog task={task} onPlace={putAt} onClose={() => setTask(undefined)} />}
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
