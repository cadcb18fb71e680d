import { ChartBarDecreasing, Compass, Save } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, EmptyState, Section } from "@/components/ui";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { useWriteDisabledReason } from "@/components/ui/client";
import { WHOLE_MEASURES, type Analysis, type AnalysisRequest } from "@/lib/domain/analysis/analysis";
import { describeAnalysis } from "@/lib/domain/analysis/describe-analysis";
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

function headlineOf({ measure }: AnalysisRequest, { groupCount, like }: Analysis): string {
  if (like) return `Most like ${like.caption}, which has ${countOf(like.neighbours, "neighbour")}`;
  if (groupCount === undefined) return `Highest ${measure === "pagerank" ? "PageRank" : measure}`;
  return measure === "components"
    ? countOf(groupCount, "component")
    : countOf(groupCount, "community", "communities");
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
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
      <Section
        title={headlineOf(request, analysis)}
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
        <div className="card overflow-x-auto">
          {groups ? (
            <GroupRanking groups={groups} onExplore={explore.mutate} />
          ) : (
            <VertexRanking label={label} top={top} />
          )}
        </div>
        <p className="text-xs text-muted">
          Measured on {measured}. {caveats.join(" ")}
        </p>
      </Section>
      <section aria-label="Distribution" className="flex flex-col gap-3">
        <h2 className="flex h-8 items-end text-base font-semibold">
          {groups ? "Groups by size" : "Vertices by value"}
        </h2>
        <BarChart
          label="Distribution"
          className="card p-2"
          bars={distribution.map((bin) => ({ label: binLabel(bin, areWhole), value: bin.count }))}
        />
      </section>
      {storing && (
        <StoreDialog request={request} collections={collections} onClose={() => setStoring(false)} />
      )}
    </div>
  );
}
