import type { ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Badge } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { TEAM } from "@/lib/domain/team/team-collections";
import { formatNumber } from "@/lib/domain/text/format";

const POLL_MS = 30_000;

export function OpenProposalCount(): ReactNode {
  const enabled = !useTeamDisabledReason(TEAM.proposals, "read");
  const { data = 0 } = useRead("proposals/count", {}, { enabled, refetchInterval: POLL_MS });
  return (
    data > 0 && (
      <Badge tone="accent">
        {formatNumber(data)}
        <span className="sr-only"> open</span>
      </Badge>
    )
  );
}
