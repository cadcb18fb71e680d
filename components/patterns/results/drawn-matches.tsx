import { useMemo, useState, type ReactNode } from "react";
import { DocumentGraph } from "@/components/ui/canvas/document-graph";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { splitId } from "@/lib/domain/changes/document";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";

export function DrawnMatches({ rows }: { rows: GraphRows }): ReactNode {
  const [selected, setSelected] = useState<string>();
  const vertices = useMemo(
    () => rows.vertices.map(([_id, name]) => ({ _id, name: name ?? splitId(_id).key })),
    [rows],
  );
  const edges = useMemo(() => rows.edges.map(([_id, _from, _to]) => ({ _id, _from, _to })), [rows]);
  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <DocumentGraph vertices={vertices} edges={edges} onSelect={setSelected} />
      {selected && (
        <p className="floating absolute top-3 left-3 max-w-80 px-2.5 py-1.5">
          <DocumentLink id={selected}>{vertices.find(({ _id }) => _id === selected)?.name}</DocumentLink>
        </p>
      )}
    </div>
  );
}
