"use client";
import { HeartPulse, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState, FailureState, PageBody, WorkProgress } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { ReportView } from "./health/report-view";
import { UnfinishedWork } from "./unfinished-work";

export function HealthPage({ graph }: { graph: string }): ReactNode {
  const scan = useLongWork("health/check", { graph });
  const check = (): void => void scan.start({ graph });
  const failure = scan.error && describeFailure(scan.error);
  return (
    <>
      <GraphHeader
        graph={graph}
        page="health"
        actions={
          <Button icon={<RefreshCw />} busy={scan.running} onClick={check}>
            Check again
          </Button>
        }
      />
      <PageBody>
        <UnfinishedWork onChanged={check} />
        {scan.result && <ReportView report={scan.result} onChanged={check} />}
        {!scan.result && !failure && (
          <div className="card p-4">
            <WorkProgress verb="Checking" work={scan} />
          </div>
        )}
        {failure?.kind === "cancelled" ? (
          <EmptyState icon={<HeartPulse />} title="The check was cancelled">
            It changes nothing, so it can be run again at any time.
          </EmptyState>
        ) : (
          failure && <FailureState failure={failure} />
        )}
      </PageBody>
    </>
  );
}
