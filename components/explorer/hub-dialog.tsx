import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button, Dialog, FailureNotice, Field, Options, Select, Table, type Column } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import type { NeighbourCount } from "@/lib/api/explorer";
import type { Condition } from "@/lib/domain/filter/condition";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { ConditionList } from "./builder/condition-list";
import { DIRECTION_LABELS } from "./builder/labels";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { addNeighbours } from "./state/grow";

const PAGE_SIZES = [25, 100, 500, 2000];

interface HubDialogProps {
  id: string;
  counts: NeighbourCount[];
  onClose: () => void;
}

/** A vertex's edges by collection and direction, from which its neighbours are added a page at a time. */
export function HubDialog({ id, counts, onClose }: HubDialogProps): ReactNode {
  const explorer = useExplorer();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const [filters, setFilters] = useState<Condition[]>([]);
  const [limit, setLimit] = useState(25);
  const left = useRef<AbortController>(undefined);
  useEffect(() => () => left.current?.abort(), []);
  const page = useMutation({
    mutationFn({ collection, direction }: NeighbourCount) {
      left.current = new AbortController();
      return addNeighbours(
        explorer,
        { ids: [id], collection, direction, filters, limit },
        left.current.signal,
      );
    },
  });
  const drawnOf = ({ collection, direction }: NeighbourCount): number =>
    [...graph.edges.values()].filter(
      (edge) =>
        (direction === "outbound" ? edge.from : edge.to) === id && edge.id.startsWith(`${collection}/`),
    ).length;
  const total = counts.reduce((sum, { edges }) => sum + edges, 0);
  const outcome =
    page.data &&
    `Added ${countOf(page.data.added, "vertex", "vertices")}. ${page.data.more ? "There are more." : "There are no more."}`;
  const addButton = (count: NeighbourCount): ReactNode => (
    <Button
      size="sm"
      busy={page.isPending && page.variables === count}
      disabled={page.isPending && page.variables !== count}
      onClick={() => page.mutate(count)}
    >
      Add {formatNumber(limit)}
    </Button>
  );
  const columns: Column<NeighbourCount>[] = [
    {
      heading: "Collection",
      rowHeader: true,
      cell: ({ collection }) => (
        <span className="flex items-center gap-2 wrap-anywhere">
          <CollectionIcon name={collection} />
          {collection}
        </span>
      ),
    },
    { heading: "Direction", cell: ({ direction }) => DIRECTION_LABELS[direction] },
    { heading: "Edges", align: "right", cell: ({ edges }) => formatNumber(edges) },
    { heading: "Drawn", align: "right", cell: (count) => formatNumber(drawnOf(count)) },
    { heading: <span className="sr-only">Actions</span>, align: "right", className: "py-1", cell: addButton },
  ];
  return (
    <Dialog
      size="md"
      title={`Expand ${graph.vertices.get(id)?.caption ?? id}`}
      description={`It has ${countOf(total, "edge")}.${total > 0 ? " Choose which neighbours to add." : ""}`}
      onClose={onClose}
      footer={
        <>
          <p aria-live="polite" className="mr-auto text-muted">
            {outcome}
          </p>
          <Button onClick={onClose}>Done</Button>
        </>
      }
    >
      <div className="card">
        <Table rows={counts} columns={columns} />
      </div>
      <ConditionList
        title="Only neighbours where"
        collections={explorer.scope.vertexCollections}
        conditions={filters}
        onChange={setFilters}
      />
      <Field label="Neighbours at a time" className="w-40">
        <Select value={limit} onChange={({ target }) => setLimit(Number(target.value))}>
          <Options of={PAGE_SIZES.map((size) => [size, formatNumber(size)])} />
        </Select>
      </Field>
      <FailureNotice error={page.error} />
    </Dialog>
  );
}
