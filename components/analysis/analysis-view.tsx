import { ChartBarDecreasing, Compass, Save } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, EmptyState, Section } from "@/components/ui";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { useWriteDisabledReason } from "@/components/ui/client";
import {
  directionOf,
  WHOLE_MEASURES,
  type Analysis,
  type AnalysisRequest,
} from "@/lib/domain/analysis/analysis";
import { describeAnalysis, describeGroups } from "@/lib/domain/analysis/describe-analysis";
import { binLabel } from "@/lib/domain/analysis/distribution";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { countOf } from "@/lib/domain/text/format";
import { GroupRanking, VertexRanking } from "./ranking-table";
import { StoreDialog } from "./store-dialog";
import { useExploreVertices } from "./use-explore-vertices";

interface AnalysisViewProps {
  graph: NamedGraph;
  request: AnalysisRequest;
  analysis: Analysis;
}

const EXPLORED_OF_EACH_GROUP = 10;
const JOINED = { outbound: "leads to", inbound: "is reached from", any: "is joined to" };

function headlineOf(request: AnalysisRequest, analysis: Analysis): string {
  const { measure } = request;
  const { like } = analysis;
  if (like)
    return `Most like ${like.caption}, which ${JOINED[directionOf(request)]} ${countOf(like.neighbours, "vertex", "vertices")}`;
  return describeGroups(measure, analysis) ?? `Highest ${measure === "pagerank" ? "PageRank" : measure}`;
}

export function AnalysisView({ graph, request, analysis }: AnalysisViewProps): ReactNode {
  const { top, groups, like, distribution, collections } = analysis;
  const { label } = WHOLE_MEASURES[request.measure];
  const { measured, caveats } = describeAnalysis(analysis);
  const explore = useExploreVertices(graph);
  const writeDisabledReason = useWriteDisabledReason();
  const [storing, setStoring] = useState(false);
  const areWhole = request.measure !== "pagerank" && request.measure !== "betweenness";
  const explored = groups?.flatMap(({ members }) => members.slice(0, EXPLORED_OF_EACH_GROUP)) ?? [
    ...(like ? [like] : []),
    ...top,
  ];
  if (top.length === 0) {
    return (
      <EmptyState
        icon={<ChartBarDecreasing />}
        title={like ? `No vertex shares a neighbour with ${like.caption}` : "There are no vertices yet"}
      >
        {like ? "Try counting the edges in and out." : "Add some in the explorer, or import them."}
      </EmptyState>
    );
  }
  return (
    <Section
      title={headlineOf(request, analysis)}
      description={`Measured on ${measured}. ${caveats.join(" ")}`}
      actions={
        <>
          <Button
            icon={<Compass />}
            busy={explore.isPending}
            onClick={() => explore.mutate(explored.map(({ id }) => id))}
          >
            Open in the explorer
          </Button>
          <Button
            icon={<Save />}
            disabledReason={collections.map(writeDisabledReason).find(Boolean)}
            onClick={() => setStoring(true)}
          >
            Store…
          </Button>
        </>
      }
    >
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,5fr)_minmax(0,2fr)]">
        <div className="card overflow-x-auto">
          {groups ? (
            <GroupRanking groups={groups} onExplore={explore.mutate} />
          ) : (
            <VertexRanking label={label} top={top} />
          )}
        </div>
        <div className="card p-2">
          <h3 className="px-1.5 pb-1.5 text-xs font-medium text-muted">
            {groups ? "Groups of each size" : "Vertices with each value"}
          </h3>
          <BarChart
            label="Distribution"
            bars={distribution.map((bin) => ({ label: binLabel(bin, areWhole), value: bin.count }))}
          />
        </div>
      </div>
      {storing && (
        <StoreDialog request={request} collections={collections} onClose={() => setStoring(false)} />
      )}
    </Section>
  );
}
