import type { ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { CountBadge } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { TEAM } from "@/lib/domain/team/team-collections";

export function OpenProposalCount(): ReactNode {
  const enabled = !useTeamDisabledReason(TEAM.proposals, "read");
  const { data = 0 } = useRead("proposals/count", {}, { enabled });
  return <CountBadge count={data} of="open" />;
}
