import { Table2, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { Segmented } from "@/components/ui";
import type { Proposal } from "@/lib/domain/transfer/wizard/propose-graph";

function hintOf({ graph, fit }: Proposal, asGraph: boolean): string {
  if (asGraph) return "Each name becomes one vertex, however often it comes, and the rows link them.";
  const to = graph.columns.find(({ part }) => part === "to");
  if (fit === "possible" || !to)
    return "Each row becomes a document, or an edge between vertices that you have.";
  return `${to.split ? "The lists" : "The values that repeat"} in “${to.column}” could become vertices and edges.`;
}

interface ShapeChoiceProps {
  proposal: Proposal;
  asGraph: boolean;
  onChange: (asGraph: boolean) => void;
}

export function ShapeChoice({ proposal, asGraph, onChange }: ShapeChoiceProps): ReactNode {
  const options = [
    {
      value: "rows",
      label: (
        <>
          <Table2 aria-hidden />
          Rows into collections
        </>
      ),
    },
    {
      value: "graph",
      label: (
        <>
          <Waypoints aria-hidden />A graph of its values
        </>
      ),
    },
  ];
  return (
    <div className="flex items-center gap-3">
      <Segmented
        label="Import as"
        options={options}
        value={asGraph ? "graph" : "rows"}
        onChange={(value) => onChange(value === "graph")}
      />
      <p className="text-muted">{hintOf(proposal, asGraph)}</p>
    </div>
  );
}
