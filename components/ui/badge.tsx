import clsx from "clsx";
import type { ReactNode } from "react";
import { formatNumber } from "@/lib/domain/text/format";

const TONES = {
  neutral: "bg-subtle text-muted",
  accent: "bg-accent-soft text-accent-ink",
  success: "bg-success-soft text-success-ink",
  warning: "bg-warning-soft text-warning-ink",
  danger: "bg-danger-soft text-danger-ink",
};

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: keyof typeof TONES;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex h-5 shrink-0 items-center gap-1 rounded px-1.5 text-xs font-medium whitespace-nowrap tabular-nums [&>svg]:size-3",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

/** Nothing for none. `of` tells screen readers what is counted, such as "unread". */
export function CountBadge({
  count,
  of,
  tone,
}: {
  count: number;
  of: string;
  tone?: keyof typeof TONES;
}): ReactNode {
  return (
    count > 0 && (
      <Badge tone={tone}>
        {formatNumber(count)}
        <span className="sr-only"> {of}</span>
      </Badge>
    )
  );
}
