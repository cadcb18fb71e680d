import clsx from "clsx";
import { Ban, Check, Trash2, TriangleAlert, X, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Table } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { Effect, PlannedStep, RuleChange } from "@/lib/domain/model/plan/plan";
import { collectionAddress } from "@/lib/domain/urls/addresses";

const TONES: Record<Effect["tone"], { Icon?: LucideIcon; ink: string }> = {
  info: { ink: "text-muted" },
  warning: { Icon: TriangleAlert, ink: "text-warning-ink" },
  destroys: { Icon: Trash2, ink: "text-danger-ink" },
  blocks: { Icon: Ban, ink: "text-danger-ink" },
};

function EffectView({ tone, text, examples = [] }: Effect): ReactNode {
  const { database } = useDatabase();
  const { Icon, ink } = TONES[tone];
  return (
    <div className={clsx("flex items-start gap-1.5", ink)}>
      {Icon && <Icon aria-hidden className="mt-0.5" />}
      <div className="min-w-0">
        <p>{text}</p>
        {examples.map(({ collection, key, text: example }, at) => (
          <p key={at} className="truncate text-xs text-muted">
            {collection && (
              <a
                className="link mr-1.5"
                href={collectionAddress(database, collection, { key })}
                target="_blank"
              >
                {collection}/{key}
              </a>
            )}
            {example}
          </p>
        ))}
      </div>
    </div>
  );
}

export function RuleChanges({ changes }: { changes: RuleChange[] }): ReactNode {
  const side = (text: string | undefined): ReactNode => text ?? <span className="text-muted">–</span>;
  return (
    <Table
      aria-label="Changed fields and rules"
      className="my-1 table-fixed text-xs"
      rows={changes}
      labelOf={({ part }) => part}
      columns={[
        { heading: "Field or rule", rowHeader: true, cell: ({ part }) => part, headingClassName: "w-1/4" },
        { heading: "Before", cell: ({ before }) => side(before) },
        { heading: "After", cell: ({ after }) => side(after) },
      ]}
    />
  );
}

interface StepListProps {
  steps: PlannedStep[];
  /** How many have run. */
  done?: number;
  /** Whether the next one failed. */
  stopped?: boolean;
}

export function StepList({ steps, done = 0, stopped }: StepListProps): ReactNode {
  return (
    <ol aria-label="Steps" className="flex flex-col gap-2.5">
      {steps.map(({ text, effects, changes = [], inBatches }, at) => {
        const failed = stopped && at === done;
        const fill =
          at < done
            ? "bg-success-soft text-success-ink"
            : failed
              ? "bg-danger-soft text-danger-ink"
              : "bg-subtle text-muted";
        return (
          <li key={at} className="flex gap-2.5">
            <span
              aria-hidden
              className={clsx(
                "grid size-5 shrink-0 place-items-center rounded-full text-xs tabular-nums",
                fill,
              )}
            >
              {at < done ? <Check className="size-3!" /> : failed ? <X className="size-3!" /> : at + 1}
            </span>
            <div className="flex min-w-0 flex-1 flex-col gap-0.5 wrap-anywhere">
              <p className="font-medium">{text}</p>
              {at >= done && changes.length > 0 && <RuleChanges changes={changes} />}
              {at >= done && effects.map((effect) => <EffectView key={effect.text} {...effect} />)}
            </div>
            {stopped && (
              <span className="shrink-0 text-xs leading-5 text-muted">
                {at < done ? "Done" : failed && inBatches ? "Partly done" : "Not done"}
              </span>
            )}
          </li>
        );
      })}
    </ol>
  );
}
