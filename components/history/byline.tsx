import type { ReactNode } from "react";
import { TimeAgo } from "@/components/ui";

/** Who and when. */
export function Byline({
  user,
  at,
  proposedBy,
}: {
  user: string;
  at: string;
  proposedBy?: string;
}): ReactNode {
  return (
    <span className="min-w-0 text-xs wrap-anywhere text-muted">
      <span className="font-medium text-ink">{user}</span>
      {proposedBy && `, as proposed by ${proposedBy}`} · <TimeAgo at={at} />
    </span>
  );
}
