import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { useDatabase, useRead } from "@/components/ui/client";
import { OWN_PROPOSAL } from "@/lib/domain/proposals/proposal";
import { TEAM } from "@/lib/domain/team/team-collections";

/** Whether this database wants someone other than the author to approve. */
export function useSecondPerson(): boolean | undefined {
  const enabled = !useTeamDisabledReason(TEAM.settings, "read");
  return useRead("proposals/rule", {}, { enabled }).data?.secondPerson;
}

export function useReviewDisabledReason(): string | false {
  return useTeamDisabledReason(TEAM.history, "write") && "Only those who may change the data can review.";
}

export function useOwnProposalDisabledReason(author: string): string | false {
  const { user } = useDatabase();
  return Boolean(useSecondPerson()) && author === user && OWN_PROPOSAL;
}
