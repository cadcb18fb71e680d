import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { Badge } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { captionOf, endsOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";

/** The edges that the user proposes to create at a vertex. */
export function useProposedEdges(id: string): StoredDocument[] {
  const added = [...usePendingChanges().values()].flatMap(({ document }) => document ?? []);
  return added.filter((document) => endsOf(document).includes(id));
}

const MAX_LISTED = 25;

function ProposedEdge({
  edge,
  id,
  onOpen,
}: {
  edge: StoredDocument;
  id: string;
  onOpen: (id: string) => void;
}): ReactNode {
  const isOutgoing = edge._from === id;
  const other = String(isOutgoing ? edge._to : edge._from);
  const proposed = usePendingChanges().get(other)?.document;
  const { data } = useRead("documents/read", { id: other }, { enabled: !proposed, live: false });
  const vertex = proposed ?? data;
  return (
    <li>
      <button
        type="button"
        title={`Open the edge ${edge._id}`}
        onClick={() => onOpen(edge._id)}
        className="flex h-7 w-full items-center gap-2 rounded-md px-2 text-left hover:bg-subtle"
      >
        {isOutgoing ? <ArrowRight aria-label="To" /> : <ArrowLeft aria-label="From" />}
        <IdIcon id={other} />
        <span className="truncate">{vertex ? captionOf(vertex) : other}</span>
        <span className="ml-auto text-xs text-muted">{splitId(edge._id).collection}</span>
      </button>
    </li>
  );
}

export function ProposedEdges({ id, onOpen }: { id: string; onOpen: (id: string) => void }): ReactNode {
  const edges = useProposedEdges(id);
  return (
    edges.length > 0 && (
      <section aria-label="Proposed edges">
        <h3 className="section-title flex items-center gap-1.5 px-2 py-1">
          Proposed <Badge tone="success">{edges.length}</Badge>
        </h3>
        <ul>
          {edges.slice(0, MAX_LISTED).map((edge) => (
            <ProposedEdge key={edge._id} edge={edge} id={id} onOpen={onOpen} />
          ))}
        </ul>
      </section>
    )
  );
}
