"use client";
import type { ReactNode } from "react";
import { useRead } from "@/components/data/use-read";
import { useTeamBlock } from "@/components/team/use-team-block";
import { Badge } from "@/components/ui/badge";
import { TEAM } from "@/lib/team/team-collections";
import { formatNumber } from "@/lib/text/format";

const POLL_MS = 30_000;

export function OpenProposalCount(): ReactNode {
  const enabled = !useTeamBlock(TEAM.proposals, "read");
  const { data = 0 } = useRead<number>("proposals/count", {}, { enabled, refetchInterval: POLL_MS });
  return (
    data > 0 && (
      <Badge tone="accent">
        {formatNumber(data)}
        <span className="sr-only"> open</span>
      </Badge>
    )
  );
}
