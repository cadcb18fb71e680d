import clsx from "clsx";
import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Checkbox, Table } from "@/components/ui";
import { splitList } from "@/lib/domain/transfer/split-list";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";
import {
  graphProblem,
  isVertex,
  targetsOfGraph,
  withPart,
  type ColumnPart,
  type TableGraph,
} from "@/lib/domain/transfer/wizard/table-graph";
import { ColumnPartFields } from "./column-part-fields";
import { MappingSketch } from "./mapping-sketch";

function SampleValue({ part, text }: { part: ColumnPart; text: string }): ReactNode {
  const names = part.part === "to" && part.split ? splitList(text, part.split).map(String) : [text.trim()];
  return (
    <div className="flex min-h-5 w-0 min-w-full gap-1 overflow-hidden" title={text}>
      {isVertex(part) ? (
        names.filter(Boolean).map((name, index) => (
          <span
            key={index}
            className="max-w-full shrink-0 truncate rounded-full bg-accent-soft px-2 text-xs leading-5 text-accent-ink"
          >
            {name}
          </span>
        ))
      ) : (
        <span className={clsx("truncate", part.part === "none" && "text-muted line-through")}>{text}</span>
      )}
    </div>
  );
}

interface GraphEditorProps {
  graph: TableGraph;
  preview: Preview;
  onChange: (graph: TableGraph) => void;
  /** Goes on with a card for each collection. */
  onDetail: () => void;
}

/** A flat table as a graph: the model that it gives, above what each column is in it. */
export function GraphEditor({ graph, preview, onChange, onDetail }: GraphEditorProps): ReactNode {
  const valuesOf = ({ column }: ColumnPart): string[] =>
    preview.columns.find(({ name }) => name === column)?.values ?? [];
  return (
    <section aria-label="The table as a graph" className="card overflow-hidden">
      <MappingSketch targets={targetsOfGraph(graph)} preview={preview} />
      <div role="group" aria-label="Columns" tabIndex={0} className="overflow-x-auto border-t">
        <Table
          rows={[...(preview.columns[0]?.values.keys() ?? [])]}
          columns={graph.columns.map((part, index) => ({
            heading: (
              <ColumnPartFields
                graph={graph}
                part={part}
                onChange={(change) => onChange(withPart(graph, index, change))}
              />
            ),
            headingClassName: "border-r bg-frame px-3 align-top last:border-r-0",
            className: "border-r px-3 py-1 last:border-r-0",
            cell: (row: number) => <SampleValue part={part} text={valuesOf(part)[row] ?? ""} />,
          }))}
        />
      </div>
      <div className="flex items-center justify-between gap-4 border-t px-3 py-2">
        <Checkbox
          label="One edge for each pair of vertices, however many rows name it"
          checked={graph.onePerPair}
          onChange={(event) => onChange({ ...graph, onePerPair: event.target.checked })}
        />
        <Button
          size="sm"
          variant="ghost"
          icon={<SlidersHorizontal />}
          disabledReason={graphProblem(graph) ?? false}
          onClick={onDetail}
        >
          Set up each collection
        </Button>
      </div>
    </section>
  );
}
