"use client";
import { ChartBarDecreasing } from "lucide-react";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { Button, EmptyState, FailureNotice, PageBody, Section, WorkProgress } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { WHOLE_MEASURES } from "@/lib/domain/analysis/analysis";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { AnalysisView } from "./analysis-view";
import { MeasureOptions } from "./measure-options";
import { QuestionPicker } from "./question-picker";
import { useMeasureAddress } from "./use-measure-address";

function Measures({ graph }: { graph: NamedGraph }): ReactNode {
  const [request, choose] = useMeasureAddress(graph.name);
  const work = useLongWork("measures/compute");

  function measure(): void {
    if (request && (request.like || request.measure !== "similarity")) void work.start(request);
    else work.reset();
  }

  const follow = useEffectEvent(measure);
  useEffect(() => follow(), [request]);

  return (
    <PageBody>
      <Section
        title="Measure the whole graph"
        description={
          request
            ? WHOLE_MEASURES[request.measure].meaning
            : "Choose a question. Every edge is read, and nothing is drawn or changed."
        }
      >
        <QuestionPicker
          value={request?.measure}
          onChange={(next) => choose({ measure: next, direction: undefined })}
        />
        {request && <MeasureOptions graph={graph} request={request} choose={choose} />}
      </Section>
      {work.running && (
        <div className="card p-4">
          <WorkProgress verb="Counting" work={work} />
        </div>
      )}
      <FailureNotice
        error={work.error}
        action={
          <Button size="sm" onClick={measure}>
            Measure again
          </Button>
        }
      />
      {request && work.result && work.input === request && (
        <AnalysisView graph={graph} request={request} analysis={work.result} />
      )}
    </PageBody>
  );
}

export function MeasuresPage({ graph }: { graph: string }): ReactNode {
  const { graphs, database } = useDatabase();
  const named = graphs.find(({ name }) => name === graph);
  return (
    <>
      <GraphHeader graph={graph} page="measures" />
      {named ? (
        <Measures graph={named} />
      ) : (
        <EmptyState icon={<ChartBarDecreasing />} title={`There is no graph “${graph}” in ${database}`}>
          Choose one from the navigation.
        </EmptyState>
      )}
    </>
  );
}
