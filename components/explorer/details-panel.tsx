import { MousePointerClick } from "lucide-react";
import type { ReactNode } from "react";
import { DocumentPanel } from "@/components/editor/panel/document-panel";
import { Button, EmptyState, IconButton } from "@/components/ui";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { DrawnLabel } from "./builder/drawn-label";
import { GroupEdges } from "./groups/group-edges";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { followWrites } from "./state/follow-writes";
import { openDocument } from "./state/grow";
import { goTo } from "./state/select";
import type { Hidden } from "./use-hidden-neighbours";
import { useSelectionActions } from "./use-selection-actions";

const MAX_LISTED = 100;

function describeHidden({ count, atLeast }: Hidden): string {
  if (count === 0) return atLeast ? "" : "All of its neighbours are drawn.";
  return `${atLeast ? "At least " : ""}${countOf(count, "neighbour")} ${count === 1 ? "is" : "are"} not drawn.`;
}

function OneDocument({ id, hidden }: { id: string; hidden?: Hidden }): ReactNode {
  const explorer = useExplorer();
  const isVertex = useExplorerState(({ scene }) => scene.graph.vertices.has(id));
  // The panel has its own button for deleting.
  const [first, ...others] = useSelectionActions().filter(({ destructive }) => !destructive);
  const actions = first && (
    <>
      <Button size="sm" icon={first.icon} onClick={first.run}>
        {first.label}
      </Button>
      <div className="flex">
        {others.map(({ label, icon, run, disabledReason }) => (
          <IconButton
            key={label}
            size="sm"
            label={label}
            icon={icon}
            disabledReason={disabledReason}
            onClick={run}
          />
        ))}
      </div>
      {isVertex && <p className="h-4 w-full text-xs text-muted">{hidden && describeHidden(hidden)}</p>}
    </>
  );
  return (
    <DocumentPanel
      id={id}
      actions={actions}
      onChanged={(written) => followWrites(explorer, written)}
      onOpen={(other) => openDocument(explorer, other)}
    />
  );
}

function SeveralDocuments({ ids }: { ids: string[] }): ReactNode {
  const explorer = useExplorer();
  const actions = useSelectionActions();
  const vertices = useExplorerState(({ scene }) => ids.filter((id) => scene.graph.vertices.has(id)).length);
  const edges = ids.length - vertices;
  const group = useExplorerState(({ scene, selection }) =>
    scene.grouping.groups.find(
      ({ members }) => members.length === ids.length && members.every((id) => selection.has(id)),
    ),
  );
  return (
    <div className="flex flex-col gap-3 p-3">
      <h2 className="text-base font-semibold">
        {group && `${group.title ?? group.label}: `}
        {[vertices > 0 && countOf(vertices, "vertex", "vertices"), edges > 0 && countOf(edges, "edge")]
          .filter(Boolean)
          .join(" and ")}{" "}
        selected
      </h2>
      <div className="flex flex-wrap gap-1.5">
        {actions.map(({ label, icon, run, destructive, disabledReason }) => (
          <Button
            key={label}
            size="sm"
            variant={destructive ? "danger-quiet" : "secondary"}
            icon={icon}
            disabledReason={disabledReason}
            onClick={run}
          >
            {label}
          </Button>
        ))}
      </div>
      {group && <GroupEdges key={group.id} group={group} />}
      <ul aria-label="Selected" className="-mx-1.5">
        {ids.slice(0, MAX_LISTED).map((id) => (
          <li key={id}>
            <button
              type="button"
              title={id}
              onClick={() => goTo(explorer, id)}
              className="flex w-full rounded-md px-1.5 py-1 hover:bg-subtle"
            >
              <DrawnLabel id={id} />
            </button>
          </li>
        ))}
      </ul>
      {ids.length > MAX_LISTED && (
        <p className="text-muted">The table lists the other {formatNumber(ids.length - MAX_LISTED)}.</p>
      )}
    </div>
  );
}

export function DetailsPanel({ hidden }: { hidden: ReadonlyMap<string, Hidden> }): ReactNode {
  const ids = [...useExplorerState((state) => state.selection)];
  const [id] = ids;
  if (ids.length > 1) return <SeveralDocuments ids={ids} />;
  if (id) return <OneDocument id={id} hidden={hidden.get(id)} />;
  return (
    <EmptyState icon={<MousePointerClick />} title="Nothing is selected">
      Click a vertex or an edge to see and edit it. Double-click a vertex to expand it, and drag with Shift to
      select several.
    </EmptyState>
  );
}
