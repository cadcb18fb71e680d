import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { Button, Checklist, Field, Options, Popover, Select } from "@/components/ui";
import { directionOf, WHOLE_MEASURES, type AnalysisRequest } from "@/lib/domain/analysis/analysis";
import { vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { Direction } from "@/lib/domain/explorer/traversal";
import type { Choices } from "./use-measure-address";

interface MeasureOptionsProps {
  graph: NamedGraph;
  request: AnalysisRequest;
  choose: (change: Partial<Choices>) => void;
}

const EDGES_COUNTED: [Direction, string][] = [
  ["any", "In and out"],
  ["outbound", "Going out"],
  ["inbound", "Coming in"],
];
const LIST_LENGTHS = [10, 25, 50, 100];

export function MeasureOptions({ graph, request, choose }: MeasureOptionsProps): ReactNode {
  const { measure, like, along, collection, top } = request;
  const edgeCollections = graph.edgeDefinitions.map((definition) => definition.collection);
  const edgeDefinitions = graph.edgeDefinitions.filter((definition) =>
    along?.includes(definition.collection),
  );
  const collections = vertexCollectionsOf(along ? { edgeDefinitions, orphanCollections: [] } : graph);
  return (
    <div className="flex flex-wrap items-end gap-3">
      {measure === "similarity" && (
        <Field label="Like" className="w-80">
          <VertexPicker
            collections={collections}
            value={like}
            autoFocus={!like}
            onPick={({ _id }) => choose({ like: _id })}
          />
        </Field>
      )}
      {(measure === "degree" || measure === "similarity") && (
        <Field label="Edges" className="w-36">
          <Select
            value={directionOf(request)}
            onChange={({ target }) => choose({ direction: target.value as Direction })}
          >
            <Options of={EDGES_COUNTED} />
          </Select>
        </Field>
      )}
      {collections.length > 1 && (
        <Field label="List" className="w-48">
          <Select
            value={collection ?? ""}
            onChange={({ target }) => choose({ collection: target.value || undefined })}
          >
            <Options
              of={[["", "All vertices"], ...collections.map((name): [string, string] => [name, name])]}
            />
          </Select>
        </Field>
      )}
      <Field label={WHOLE_MEASURES[measure].groups ? "Largest" : "Top"} className="w-24">
        <Select value={top} onChange={({ target }) => choose({ top: Number(target.value) })}>
          <Options of={[...new Set([...LIST_LENGTHS, top])].map(String)} />
        </Select>
      </Field>
      {edgeCollections.length > 1 && (
        <Popover
          label="Edge collections that count"
          trigger={
            <Button>
              {along
                ? `Along ${along.length === 1 ? along[0] : `${along.length} edge collections`}`
                : "Along all edges"}
              <ChevronDown />
            </Button>
          }
        >
          <Checklist
            label="Count only these edge collections"
            names={edgeCollections}
            ticked={along ?? []}
            onChange={(ticked) =>
              choose({ along: ticked.length > 0 ? ticked : undefined, collection: undefined })
            }
          />
        </Popover>
      )}
    </div>
  );
}
