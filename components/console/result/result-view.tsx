import { CircleCheck, SearchX } from "lucide-react";
import dynamic from "next/dynamic";
import { useMemo, useState, type ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { Badge, EmptyState, Loading, Segmented } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { idsInRows } from "@/lib/domain/console/ids-in-rows";
import { hasWrites, lex } from "@/lib/domain/console/language/lex";
import {
  describeRows,
  formatSeconds,
  isPartial,
  writtenBy,
  type QueryOutcome,
  type QueryResult,
} from "@/lib/domain/console/outcome";
import type { NodeProfile } from "@/lib/domain/console/plan/plan-steps";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { JsonView } from "../editor/json-view";
import { ChartView } from "./chart-view";
import { ExploreButton } from "./explore-button";
import { MoreRows, type Paging } from "./more-rows";
import { PlanView } from "./plan-view";
import { Statistics } from "./statistics";
import { TableView } from "./table-view";
import { Warnings } from "./warnings";

const GraphView = dynamic(async () => (await import("./graph-view")).GraphView, {
  loading: () => <Loading />,
});

type View = "Table" | "JSON" | "Chart" | "Graph" | "Profile";

interface ResultViewProps {
  outcome: QueryOutcome;
  result: QueryResult;
  isStale: boolean;
  paging: Paging;
}

function naturalView({ plan, rows: [first] }: QueryResult): View {
  if (plan) return "Profile";
  return isJsonObject(first) && Array.isArray(first.vertices) && Array.isArray(first.edges)
    ? "Graph"
    : "Table";
}

function NoRows({ written }: { written: number }): ReactNode {
  return written > 0 ? (
    <EmptyState icon={<CircleCheck />} title={`The query wrote ${countOf(written, "document")}`}>
      To see what a query writes, end it with RETURN NEW or RETURN OLD.
    </EmptyState>
  ) : (
    <EmptyState icon={<SearchX />} title="The query gave no rows">
      Check its filters and bind parameters.
    </EmptyState>
  );
}

export function ResultView({ outcome, result, isStale, paging }: ResultViewProps): ReactNode {
  const { collections } = useDatabase();
  const { rows, plan, statistics } = result;
  const ids = useMemo(() => idsInRows(rows, collections), [rows, collections]);
  const views: View[] = ["Table", "JSON", "Chart", "Graph", ...(plan ? (["Profile"] as const) : [])];
  const [choice, setChoice] = useState<{ view: View; at: number }>();
  // A choice lasts into the next run where it suits that too; a new profile is what was asked for.
  const lasting: View[] = plan
    ? []
    : ids.length > 0
      ? ["Table", "JSON", "Chart", "Graph"]
      : ["Table", "JSON", "Chart"];
  const view =
    choice && (choice.at === outcome.id || lasting.includes(choice.view)) ? choice.view : naturalView(result);
  const written = writtenBy(result);
  const writes = useMemo(() => hasWrites(lex(outcome.query.query)), [outcome.query]);

  function body(): ReactNode {
    if (view === "Profile" && plan) {
      return <PlanView plan={plan} profiles={(statistics?.nodes ?? []) as unknown as NodeProfile[]} />;
    }
    if (rows.length === 0 && !result.cursor) return <NoRows written={written} />;
    if (view === "Chart") return <ChartView rows={rows} isPartial={isPartial(result)} />;
    if (view === "Graph") return <GraphView key={outcome.id} ids={ids} />;
    return view === "JSON" ? (
      <JsonView key={outcome.id} rows={rows} />
    ) : (
      <TableView key={outcome.id} rows={rows} />
    );
  }

  return (
    <>
      <div className="flex h-11 shrink-0 items-center gap-3 border-b pr-3 pl-4">
        <Segmented
          label="Show the result as"
          options={views.map((value) => ({ value, label: value }))}
          value={view}
          onChange={(chosen) => setChoice({ view: chosen, at: outcome.id })}
        />
        <p aria-live="polite" className="truncate text-muted tabular-nums">
          <span className="font-medium text-ink">{describeRows(result)}</span>
          {statistics?.fullCount !== undefined &&
            ` · ${formatNumber(Number(statistics.fullCount))} before the LIMIT`}
          {statistics && ` · ${formatSeconds(Number(statistics.executionTime ?? 0))}`}
          {isStale && " · edited since"}
        </p>
        {written > 0 && <Badge tone="success">{countOf(written, "document")} written</Badge>}
        <div className="ml-auto flex shrink-0 items-center gap-0.5">
          <ExploreButton ids={ids}>
            {isPartial(result) ? "Open these rows in explorer" : "Open in explorer"}
          </ExploreButton>
          <ExportMenu
            variant="ghost"
            source={{ kind: "query", name: "query-result", ...outcome.query }}
            heading="Runs the query again, for all its rows"
            disabledReason={writes && "An export runs the query again, and this one writes."}
          />
          <Statistics statistics={statistics} />
        </div>
      </div>
      <Warnings warnings={result.warnings} />
      {body()}
      {view !== "Profile" && <MoreRows result={result} paging={paging} />}
    </>
  );
}
