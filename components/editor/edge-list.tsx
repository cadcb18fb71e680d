import { ArrowLeft, ArrowRight, Spline } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { Badge, Button, EmptyState, ReadView } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { IdIcon } from "@/components/ui/documents/id-icon";
import type { EdgeGroup } from "@/lib/api/editor";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import { ProposedEdges, useProposedEdges } from "./proposed-edges";

interface EdgeListProps {
  id: string;
  onOpen: (id: string) => void;
  /** The button that adds an edge, where one can be added. */
  action: ReactNode;
}

function Group({ group, id, onOpen }: { group: EdgeGroup } & Omit<EdgeListProps, "action">): ReactNode {
  const { database } = useDatabase();
  const { collection, end, count, edges } = group;
  const pending = usePendingChanges();
  const isGoing = (edge: EdgeGroup["edges"][number]): boolean =>
    [edge.id, edge.other, id].some((one) => pending.get(one)?.kind === "removed");
  const direction = end === "_from" ? "Outgoing" : "Incoming";
  const filter = stringifyJson([{ path: [end], is: "==", value: id }]);
  return (
    <section aria-label={`${direction} ${collection}`}>
      <h3 className="section-title flex items-center gap-1.5 px-2 py-1">
        {end === "_from" ? <ArrowRight aria-hidden /> : <ArrowLeft aria-hidden />}
        <span className="truncate">
          {direction} · <span className="text-ink">{collection}</span>
        </span>
        <Badge>{formatNumber(count)}</Badge>
      </h3>
      <ul>
        {edges.map((edge) => (
          <li key={edge.id} className="flex items-center gap-1">
            <button
              type="button"
              title={edge.other}
              onClick={() => onOpen(edge.other)}
              className="flex h-7 min-w-0 flex-1 items-center gap-2 rounded-md px-2 text-left hover:bg-subtle"
            >
              <IdIcon id={edge.other} />
              <span className="truncate">{edge.caption ?? edge.other}</span>
              {edge.caption === null && <Badge tone="warning">Missing</Badge>}
              {isGoing(edge) ? (
                <Badge tone="danger">Deletion proposed</Badge>
              ) : (
                pending.has(edge.id) && <Badge tone="accent">Change proposed</Badge>
              )}
            </button>
            <Button
              variant="ghost"
              size="sm"
              icon={<Spline />}
              title={`Open the edge ${edge.id}`}
              onClick={() => onOpen(edge.id)}
            >
              {edge.label && <span className="max-w-24 truncate font-normal">{edge.label}</span>}
            </Button>
          </li>
        ))}
      </ul>
      {count > edges.length && (
        <Link
          prefetch={false}
          className="link mx-2 mt-1 inline-block text-xs"
          href={collectionAddress(database, collection, { filter })}
        >
          All {formatNumber(count)} in the table
        </Link>
      )}
    </section>
  );
}

export function EdgeList({ id, onOpen, action }: EdgeListProps): ReactNode {
  const proposed = useProposedEdges(id);
  return (
    <ReadView read={useRead("documents/edges", { id })}>
      {(groups) =>
        groups.length + proposed.length === 0 ? (
          <EmptyState icon={<Spline />} title="No edges" actions={action}>
            Nothing leads to or from this document.
          </EmptyState>
        ) : (
          <div className="flex flex-col gap-3 p-2 pt-3">
            {action && <div className="px-2">{action}</div>}
            <ProposedEdges id={id} onOpen={onOpen} />
            {groups.map((group) => (
              <Group key={group.collection + group.end} group={group} id={id} onOpen={onOpen} />
            ))}
          </div>
        )
      }
    </ReadView>
  );
}
