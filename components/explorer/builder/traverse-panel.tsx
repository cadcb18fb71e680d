import { Play, X } from "lucide-react";
import type { ReactNode } from "react";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { Button, Field, IconButton } from "@/components/ui";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { MAX_PATHS } from "@/lib/domain/explorer/limits";
import { DEFAULT_TRAVERSAL, findsPaths, usesWeight, type Mode } from "@/lib/domain/explorer/traversal";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { traverse } from "../state/traverse";
import { ChoiceSelect } from "./choice-select";
import { nameOf } from "./drawn-label";
import { MODE_LABELS } from "./labels";
import { NumberInput } from "./number-input";
import { EdgeCollectionsFold, FiltersFold, LimitsFold, WeightFields } from "./option-folds";
import { PathList } from "./path-list";
import { QueryView } from "./query-view";
import { useTraversalDraft } from "./use-traversal-draft";

const PATH_DEPTH = 3;

function FurtherStarts(): ReactNode {
  const explorer = useExplorer();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const {
    draft: { starts },
    edit,
  } = useTraversalDraft();
  return (
    <Field label="Also start from">
      {starts.slice(1).map((id) => (
        <div key={id} className="flex items-center gap-2 rounded-md bg-subtle pl-2">
          <IdIcon id={id} />
          <span className="flex-1 truncate">{nameOf(graph, id)}</span>
          <IconButton
            size="sm"
            label={`Remove ${id}`}
            icon={<X />}
            onClick={() => edit({ starts: starts.filter((other) => other !== id) })}
          />
        </div>
      ))}
      <VertexPicker
        collections={explorer.scope.vertexCollections}
        placeholder="Add another vertex"
        onPick={({ _id }) => edit({ starts: [...new Set([...starts, _id])] })}
      />
    </Field>
  );
}

/** All of a traversal beyond the toolbar's start, depth and direction. */
export function TraversePanel(): ReactNode {
  const explorer = useExplorer();
  const { draft, edit, invalid } = useTraversalDraft();
  const { mode, starts } = draft;
  const choose = (next: Mode): void =>
    edit({
      mode: next,
      starts: findsPaths({ ...draft, mode: next }) ? starts.slice(0, 1) : starts,
      target: next === "reach" ? "" : draft.target,
      depth: next === "all-paths" ? Math.max(draft.depth, PATH_DEPTH) : draft.depth,
    });
  return (
    <form
      noValidate
      className="flex flex-1 flex-col"
      onSubmit={(event) => {
        event.preventDefault();
        traverse(explorer);
      }}
    >
      <div className="flex flex-col gap-3 p-3">
        <Field
          label="Find"
          hint={
            starts.length === 0 &&
            "Choose a start in the box above the canvas, or select a vertex and press “Start here”."
          }
        >
          <ChoiceSelect labels={MODE_LABELS} value={mode} onChange={choose} />
        </Field>
        {mode !== "reach" && (
          <Field label={mode === "common" ? "Shared with" : "Target vertex"}>
            <VertexPicker
              collections={explorer.scope.vertexCollections}
              value={draft.target || undefined}
              onPick={({ _id }) => edit({ target: _id })}
            />
          </Field>
        )}
        {starts.length > 0 && !findsPaths(draft) && <FurtherStarts />}
        {mode !== "reach" && usesWeight(draft) && <WeightFields />}
        {findsPaths(draft) && mode !== "shortest" && (
          <Field label="Number of paths" hint="Paths that differ only in parallel edges count as one.">
            <NumberInput
              min={1}
              max={MAX_PATHS}
              value={draft.paths}
              onChange={(paths) => edit({ paths })}
              {...invalid("paths")}
            />
          </Field>
        )}
        <div className="flex gap-2">
          <Button type="submit" variant="primary" icon={<Play />} className="flex-1">
            Run
          </Button>
          <Button onClick={() => traverse(explorer, DEFAULT_TRAVERSAL)}>Reset</Button>
        </div>
      </div>
      <PathList />
      <EdgeCollectionsFold />
      <FiltersFold />
      <LimitsFold />
      <QueryView />
    </form>
  );
}
