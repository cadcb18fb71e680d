import { Waypoints } from "lucide-react";
import { useState, type ReactNode } from "react";
import { EmptyState, Notice, ReadView } from "@/components/ui";
import { DocumentGraph } from "@/components/ui/canvas/document-graph";
import { useRead } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import type { ResultGraph } from "@/lib/api/console";
import { captionOf, splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { formatNumber } from "@/lib/domain/text/format";
import { describeOmissions } from "./describe-omissions";
import { RowDetails } from "./row-details";

function Drawing({ graph }: { graph: ResultGraph }): ReactNode {
  const [selected, setSelected] = useState<string>();
  const documents = [...graph.vertices, ...graph.edges];
  const open = documents.find(({ _id }) => _id === selected);
  const omissions = describeOmissions(graph);
  if (documents.length === 0) {
    return (
      <EmptyState icon={<Waypoints />} title="There is nothing to draw">
        {omissions || "Return vertices, edges, paths or their ids to see them as a graph."}
      </EmptyState>
    );
  }
  return (
    <div className="flex min-h-0 flex-1">
      <div className="relative flex min-w-0 flex-1 flex-col">
        <DocumentGraph vertices={graph.vertices} edges={graph.edges} onSelect={setSelected} />
        {omissions && (
          <Notice tone="warning" className="shrink-0 rounded-none px-4">
            {omissions}
          </Notice>
        )}
        <ul
          aria-label="Legend"
          className="floating absolute top-3 left-3 max-h-2/3 w-44 overflow-y-auto px-2.5 py-1.5 text-xs"
        >
          {[...groupBy(documents, ({ _id }) => splitId(_id).collection)].map(([name, { length }]) => (
            <li key={name} className="flex items-center gap-2 py-0.5">
              <CollectionIcon name={name} />
              <span className="flex-1 truncate">{name}</span>{" "}
              <span className="text-muted tabular-nums">{formatNumber(length)}</span>
            </li>
          ))}
        </ul>
      </div>
      {open && <RowDetails title={captionOf(open)} row={open} onClose={() => setSelected(undefined)} />}
    </div>
  );
}

export function GraphView({ ids }: { ids: string[] }): ReactNode {
  const read = useRead("console/graph", { ids }, { keepPrevious: true });
  return <ReadView read={read}>{(graph) => <Drawing graph={graph} />}</ReadView>;
}
