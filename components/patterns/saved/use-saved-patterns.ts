import { useMemo } from "react";
import { useOwnItems } from "@/components/team/use-saved-items";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { useDatabase, useRead } from "@/components/ui/client";
import { listedPatterns, SAVED_PATTERN, type ListedPattern } from "@/lib/domain/patterns/saved-pattern";
import { TEAM } from "@/lib/domain/team/team-collections";

/** One's own saved patterns and then the team's, of every graph. The team's are read only when `isNeeded`. */
export function useSavedPatterns(isNeeded = true): ListedPattern[] {
  const { graphs } = useDatabase();
  const [own] = useOwnItems(SAVED_PATTERN.name);
  const enabled = !useTeamDisabledReason(TEAM.shared, "read") && isNeeded;
  const { data: team } = useRead("patterns/saved", {}, { enabled });
  return useMemo(
    () => [
      ...listedPatterns(own, "mine", graphs).sort((a, b) => a.name.localeCompare(b.name)),
      ...(team ?? []),
    ],
    [own, graphs, team],
  );
}
