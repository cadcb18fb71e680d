import { useMemo, useState, type ReactNode } from "react";
import { groupBy } from "@/lib/domain/collections/group-by";
import { closedOf, groupsByMember, type Group } from "@/lib/domain/graph/scene/grouping";
import { formatNumber } from "@/lib/domain/text/format";
import { nameOf } from "../builder/drawn-label";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { select } from "../state/select";

const LISTED_AT_FIRST = 8;

/** A group's edges, summed as on the canvas. Each row selects its edges, as a click on the line does. */
export function GroupEdges({ group }: { group: Group }): ReactNode {
  const explorer = useExplorer();
  const { graph, grouping } = useExplorerState(({ scene }) => scene);
  const [isWhole, setWhole] = useState(false);
  const rows = useMemo(() => {
    const groupOf = groupsByMember([...closedOf(grouping.groups), group]);
    const isInside = (id: string): boolean => groupOf.get(id) === group;
    const edges = [...graph.edges.values()].filter(({ from, to }) => isInside(from) || isInside(to));
    const endOf = (id: string): string => groupOf.get(id)?.id ?? id;
    const named = (id: string): string =>
      groupOf.get(id)?.title ?? groupOf.get(id)?.label ?? nameOf(graph, id);
    return [...groupBy(edges, ({ from, to }) => `${endOf(from)}\n${endOf(to)}`)]
      .map(([key, some]) => {
        const { from, to } = some[0]!;
        const text = !isInside(from)
          ? `From ${named(from)}`
          : isInside(to)
            ? "Within the group"
            : `To ${named(to)}`;
        return { key, text, ids: some.map(({ id }) => id) };
      })
      .sort((a, b) => b.ids.length - a.ids.length);
  }, [graph, grouping, group]);
  if (rows.length === 0) return null;
  return (
    <section className="border-b pb-2">
      <h3 className="section-title mb-1">Edges</h3>
      <ul aria-label="Edges of the group" className="-mx-1.5">
        {(isWhole ? rows : rows.slice(0, LISTED_AT_FIRST)).map(({ key, text, ids }) => (
          <li key={key}>
            <button
              type="button"
              onClick={() => select(explorer, ids)}
              className="flex w-full justify-between gap-3 rounded-md px-1.5 py-1 hover:bg-subtle"
            >
              <span className="truncate">{text}</span>{" "}
              <span className="text-muted tabular-nums">{formatNumber(ids.length)}</span>
            </button>
          </li>
        ))}
      </ul>
      {!isWhole && rows.length > LISTED_AT_FIRST && (
        <button type="button" className="link mt-1 text-xs" onClick={() => setWhole(true)}>
          Show {formatNumber(rows.length - LISTED_AT_FIRST)} more
        </button>
      )}
    </section>
  );
}
