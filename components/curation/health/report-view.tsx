import clsx from "clsx";
import { CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Notice, Section, TimeAgo } from "@/components/ui";
import {
  countsIn,
  faultsIn,
  KINDS,
  TEAM_RULES_CLOSED,
  verdictOf,
  type FindingKind,
  type HealthReport,
} from "@/lib/domain/curation/health-report";
import { formatNumber } from "@/lib/domain/text/format";
import { FindingCard } from "./finding-card";

function Tile({ kind, count }: { kind: FindingKind; count: number }): ReactNode {
  const { title, fault, meaning } = KINDS[kind];
  const Tag = count > 0 ? "a" : "div";
  return (
    <li aria-label={title} title={meaning}>
      <Tag
        href={count > 0 ? `#${kind}` : undefined}
        className={clsx("card block px-3 py-2.5", count > 0 && "hover:bg-subtle")}
      >
        <span
          className={clsx(
            "block text-xl font-semibold tabular-nums",
            count === 0 ? "text-muted" : fault && "text-danger-ink",
          )}
        >
          {formatNumber(count)}
        </span>
        <span className="block truncate text-xs text-muted">{title}</span>
      </Tag>
    </li>
  );
}

export function ReportView({
  report,
  onChanged,
}: {
  report: HealthReport;
  onChanged: () => void;
}): ReactNode {
  const { findings, graph, unchecked = [] } = report;
  const counts = countsIn(report);
  const tilesOf = (group: string): typeof counts =>
    counts.filter(([kind]) => KINDS[kind].fault === (group === "Faults"));
  return (
    <>
      <section aria-label="Summary" className="flex flex-col gap-4">
        <div className="flex items-center gap-2">
          {faultsIn(report) === 0 ? (
            <CircleCheck aria-hidden className="text-success-ink" />
          ) : (
            <CircleAlert aria-hidden className="text-danger-ink" />
          )}
          <h2 aria-live="polite" className="text-base font-semibold">
            {verdictOf(report)}
          </h2>
          <span className="ml-auto text-xs text-muted">
            Checked <TimeAgo at={report.checkedAt} />
          </span>
        </div>
        <div className="flex flex-col gap-x-6 gap-y-3 lg:flex-row">
          {["Faults", "Notices"].map((group) => (
            <div
              key={group}
              className="flex min-w-0 flex-col gap-1.5 lg:basis-0"
              style={{ flexGrow: tilesOf(group).length }}
            >
              <h3 className="section-title">{group}</h3>
              <ul className="grid auto-cols-fr grid-flow-col gap-2">
                {tilesOf(group).map(([kind, count]) => (
                  <Tile key={kind} kind={kind} count={count} />
                ))}
              </ul>
            </div>
          ))}
        </div>
        {unchecked.map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
        {report.teamRulesClosed && <Notice>{TEAM_RULES_CLOSED}</Notice>}
      </section>
      {counts
        .filter(([, count]) => count > 0)
        .map(([kind]) => (
          <div key={kind} id={kind} className="scroll-mt-4">
            <Section title={KINDS[kind].title} description={KINDS[kind].meaning}>
              {findings
                .filter((finding) => finding.kind === kind)
                .map((finding, place) => (
                  <FindingCard key={place} graph={graph} finding={finding} onChanged={onChanged} />
                ))}
            </Section>
          </div>
        ))}
    </>
  );
}
