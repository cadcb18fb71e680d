import { useQuery } from "@tanstack/react-query";
import { useSavedItems } from "@/components/team/use-saved-items";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { useRead } from "@/components/ui/client";
import { TEAM_STYLE, teamStyleOf } from "@/lib/domain/explorer/team-style";
import type { GraphStyle } from "@/lib/domain/graph/style/graph-style";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import { TEAM } from "@/lib/domain/team/team-collections";
import { useExplorer } from "./explorer-context";

interface TeamStyle {
  style?: GraphStyle;
  item?: SavedItem;
  isLoading: boolean;
  error: Error | null;
  disabledReason: string | false;
  save: (style: GraphStyle) => Promise<void>;
}

/** The style that the team has saved for this graph. */
export function useTeamStyle(): TeamStyle {
  const { database, scope } = useExplorer();
  const { name } = teamStyleOf(scope.graph);
  const saved = useSavedItems(TEAM_STYLE);
  const enabled = !useTeamDisabledReason(TEAM.shared, "read");
  const list = useRead("saved-items", { kind: TEAM_STYLE.name }, { enabled });
  const item = saved.items.find((each) => each.scope === "team" && each.name === name);
  const { data, error, isFetching } = useQuery({
    queryKey: ["team style", database, name, item?.rev],
    queryFn: () => saved.open(item!),
    enabled: Boolean(item),
    staleTime: Infinity,
    placeholderData: (previous) => previous,
  });
  return {
    style: item && data,
    item,
    isLoading: (enabled && !list.data && !list.error) || isFetching,
    error,
    disabledReason: saved.teamBlock,
    save: (style) => saved.save(name, "team", style),
  };
}
