import { Search } from "lucide-react";
import { useState, type ReactNode } from "react";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { Button, Checkbox, Field, Popover, toastFailure } from "@/components/ui";
import { hasValue, isComplete, type Condition } from "@/lib/domain/filter/condition";
import { meets } from "@/lib/domain/filter/meets";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { ConditionList } from "./builder/condition-list";
import { PatternSearch } from "./patterns/pattern-search";
import type { Explorer } from "./state/explorer";
import { useExplorer } from "./state/explorer-context";
import { addMatching, addMissingEdges, openDocument } from "./state/grow";
import { select } from "./state/select";

async function selectMatching(explorer: Explorer, conditions: Condition[]): Promise<void> {
  const documents = await explorer.documents.read(
    explorer.state.scene.graph.vertices.keys(),
    conditions.flatMap(({ path }) => path.slice(0, 1)),
  );
  const ids = [...documents.keys()].filter((id) =>
    conditions.every(
      (condition) =>
        (condition.collection ?? collectionOf(id)) === collectionOf(id) &&
        meets(documents.get(id), condition),
    ),
  );
  select(explorer, ids);
  explorer.set({ notice: ids.length === 0 ? "No drawn vertex matches." : undefined });
  explorer.canvas?.reveal(ids.flatMap((id) => explorer.state.scene.positions.get(id) ?? []));
}

/** Finds vertices on the canvas, or brings more onto it, without starting afresh. */
export function SearchPopover(): ReactNode {
  const explorer = useExplorer();
  const [open, setOpen] = useState(false);
  const [conditions, setConditions] = useState<Condition[]>([]);
  const [isolated, setIsolated] = useState(false);
  const collections = explorer.scope.vertexCollections;
  const complete = conditions.filter(isComplete);
  const unfinished = !conditions.every(hasValue);
  const closing = (act: () => unknown) => () => {
    setOpen(false);
    act();
  };
  return (
    <Popover
      label="Search"
      align="end"
      open={open}
      onOpenChange={setOpen}
      className="flex w-88 flex-col gap-3 p-3"
      trigger={
        <Button variant="ghost" icon={<Search />}>
          Search
        </Button>
      }
    >
      <Field label="Go to a vertex" hint="One that is not drawn yet is added.">
        <VertexPicker
          collections={collections}
          onPick={({ _id }) => {
            setOpen(false);
            openDocument(explorer, _id);
            if (explorer.state.scene.positions.size > 100) explorer.canvas?.fit([_id]);
          }}
        />
      </Field>
      <div className="-mx-3 border-t" />
      <ConditionList
        title="Vertices where"
        collections={collections}
        conditions={conditions}
        onChange={setConditions}
      />
      <Checkbox
        label="Only vertices with no edges"
        checked={isolated}
        onChange={({ target }) => setIsolated(target.checked)}
      />
      <div className="flex gap-2">
        <Button
          size="sm"
          disabled={unfinished || complete.length === 0 || isolated}
          onClick={closing(() => selectMatching(explorer, complete).catch(toastFailure))}
        >
          Select among drawn
        </Button>
        <Button
          size="sm"
          disabled={unfinished || (complete.length === 0 && !isolated)}
          onClick={closing(() => addMatching(explorer, complete, isolated))}
        >
          Add from the database
        </Button>
      </div>
      <div className="-mx-3 border-t" />
      <PatternSearch onRun={() => setOpen(false)} />
      <div className="-mx-3 border-t" />
      <Button size="sm" variant="ghost" onClick={closing(() => addMissingEdges(explorer))}>
        Show all edges between the drawn vertices
      </Button>
    </Popover>
  );
}
