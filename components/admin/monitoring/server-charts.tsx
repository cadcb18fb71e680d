import { useState, type ReactNode } from "react";
import { FailureNotice, Loading, Notice } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { chartsFor, type FigureSample } from "@/lib/domain/admin/charts";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { LiveChart } from "./live-chart";

export const POLL_MS = 2000;
/** Five minutes' worth. */
const SAMPLES_KEPT = 150;

export function ServerCharts(): ReactNode {
  const { data: latest, error } = useRead("monitoring/figures", {}, { refetchInterval: POLL_MS });
  const [samples, setSamples] = useState<FigureSample[]>([]);
  if (latest && latest !== samples.at(-1)) setSamples([...samples.slice(1 - SAMPLES_KEPT), latest]);
  const charts = latest && chartsFor(latest.figures);
  if (charts?.length === 0 || (error && describeFailure(error).kind === "not-found"))
    return <Notice>This server does not report its figures. Its metrics may be turned off.</Notice>;
  return (
    <>
      <FailureNotice error={error} />
      {!charts && !error && <Loading />}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(14.5rem,1fr))] gap-3">
        {charts?.map((chart) => (
          <LiveChart key={chart.title} chart={chart} samples={samples} />
        ))}
      </div>
    </>
  );
}
