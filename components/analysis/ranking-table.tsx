import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Table, type Column } from "@/components/ui";
import { DocumentLink } from "@/components/ui/documents/document-link";
import type { RankedGroup, RankedVertex } from "@/lib/domain/analysis/analysis";
import { formatNumber } from "@/lib/domain/text/format";
import { formatFigure } from "@/lib/domain/text/format-figure";

const NAMED_MEMBERS = 3;
/** Takes the room that is left, and cuts its text short there. */
const FLEXIBLE = "w-full max-w-0";

function barColumns<Row>(heading: string, rows: Row[], valueOf: (row: Row) => number): Column<Row>[] {
  const highest = Math.max(...rows.map(valueOf)) || 1;
  return [
    {
      heading,
      align: "right",
      headingClassName: "whitespace-nowrap",
      cell: (row) => formatFigure(valueOf(row)),
    },
    {
      heading: <span className="sr-only">Beside the highest</span>,
      cell: (row) => (
        <div aria-hidden className="h-3 w-28">
          <div
            className="h-full min-w-0.5 rounded-[3px] bg-accent"
            style={{ width: `${(100 * valueOf(row)) / highest}%` }}
          />
        </div>
      ),
    },
  ];
}

export function VertexRanking({ label, top }: { label: string; top: RankedVertex[] }): ReactNode {
  const overlap: Column<RankedVertex> = {
    heading: (
      <span title="The shared neighbours, as a part of those that either of the two has">Overlap</span>
    ),
    align: "right",
    cell: (vertex) => `${Math.round(100 * vertex.overlap!)}%`,
  };
  return (
    <Table
      aria-label="Ranking"
      rows={top}
      columns={[
        { heading: "#", align: "right", className: "text-muted", cell: (vertex) => top.indexOf(vertex) + 1 },
        {
          heading: "Vertex",
          rowHeader: true,
          className: FLEXIBLE,
          cell: ({ id, caption }) => <DocumentLink id={id}>{caption}</DocumentLink>,
        },
        ...barColumns(label, top, ({ value }) => value),
        ...(top[0]?.overlap === undefined ? [] : [overlap]),
      ]}
    />
  );
}

interface GroupRankingProps {
  groups: RankedGroup[];
  onExplore: (ids: string[]) => void;
}

export function GroupRanking({ groups, onExplore }: GroupRankingProps): ReactNode {
  return (
    <Table
      aria-label="Ranking"
      rows={groups}
      columns={[
        { heading: "Group", align: "right", rowHeader: true, cell: ({ group }) => formatNumber(group) },
        {
          heading: "Best connected members",
          className: FLEXIBLE,
          cell({ members }) {
            const names = members.slice(0, NAMED_MEMBERS).map(({ caption }) => caption);
            return (
              <div className="truncate" title={names.join("\n")}>
                {names.join(", ")}
              </div>
            );
          },
        },
        ...barColumns("Vertices", groups, ({ size }) => size),
        {
          heading: <span className="sr-only">Explore</span>,
          cell: ({ group, members }) =>
            members.length > 0 && (
              <Button
                size="sm"
                variant="ghost"
                icon={<Compass />}
                aria-label={`Explore the best connected of group ${group}`}
                onClick={() => onExplore(members.map(({ id }) => id))}
              />
            ),
        },
      ]}
    />
  );
}
