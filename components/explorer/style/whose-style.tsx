import { useMutation } from "@tanstack/react-query";
import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { Button, FailureNotice, Notice, TimeAgo, toast } from "@/components/ui";
import { useCollectionStyles } from "@/components/ui/collections/use-collection-look";
import type { CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { apartFromTeam, STYLED_FIELDS } from "@/lib/domain/graph/style/layer-styles";
import { sameJson } from "@/lib/domain/json/same-json";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { useGraphStyle, useOwnRules } from "../state/use-graph-style";
import { useTeamStyle } from "../state/use-team-style";

const isStyled = (style: CollectionStyle): boolean =>
  STYLED_FIELDS.some((field) => style[field] !== undefined);

/** Says whose style is in force, and makes the user's the team's or goes back to the team's. */
export function WhoseStyle(): ReactNode {
  const explorer = useExplorer();
  const isOfView = useExplorerState(({ viewStyle }) => Boolean(viewStyle));
  const team = useTeamStyle();
  const [style] = useGraphStyle();
  const [ownRules, setOwnRules] = useOwnRules();
  const [ownCollections, setOwnCollections] = useCollectionStyles();
  const names = [...explorer.scope.vertexCollections, ...explorer.scope.edgeCollections];
  const isOfGraph = ({ collection }: CollectionStyle): boolean => names.includes(collection);
  const differs =
    (ownRules && !sameJson(ownRules, team.style?.rules ?? [])) ||
    apartFromTeam(ownCollections.filter(isOfGraph), team.style?.collections ?? []).some(isStyled);

  const saving = useMutation({
    mutationFn() {
      // What is set for collections that are closed to this user stays.
      const others = team.style?.collections.filter((each) => !isOfGraph(each)) ?? [];
      const own = style.collections.filter(isOfGraph).map(({ color, icon, ...rest }) => rest);
      return team.save({ ...style, collections: [...others, ...own.filter(isStyled)] });
    },
    onSuccess() {
      setOwnRules(undefined);
      toast.success("Saved as the team’s style");
    },
  });

  function takeTeams(): void {
    setOwnRules(undefined);
    setOwnCollections(
      ownCollections.map((own) =>
        isOfGraph(own) ? { collection: own.collection, color: own.color, icon: own.icon } : own,
      ),
    );
    explorer.set({ scales: team.style?.scales });
    const undo = (): void => {
      setOwnRules(ownRules);
      setOwnCollections(ownCollections);
    };
    toast.success("Using the team’s style", { action: { label: "Undo", onClick: undo } });
  }

  if (isOfView) {
    const leave = (
      <Button size="sm" onClick={() => explorer.set({ viewStyle: undefined, scales: undefined })}>
        Use mine
      </Button>
    );
    return (
      <Notice className="m-3 mb-0" action={leave}>
        This style came with a view or a link.
      </Notice>
    );
  }
  if (!team.item && !differs) return null;
  return (
    <section aria-label="The team’s style" className="flex flex-col gap-2 border-b p-3">
      <p className="text-xs text-muted">
        {team.item && !differs ? (
          <>
            This is the team’s style, saved by {team.item.savedBy} <TimeAgo at={team.item.savedAt} />.
          </>
        ) : (
          `This style is yours, kept in this browser.${team.item ? ` The team has another, by ${team.item.savedBy}.` : ""}`
        )}
      </p>
      {differs && (
        <div className="flex flex-wrap gap-1.5">
          <Button
            size="sm"
            icon={<Users />}
            busy={saving.isPending}
            disabledReason={team.disabledReason}
            onClick={() => saving.mutate()}
          >
            Save as the team’s
          </Button>
          {team.style && (
            <Button size="sm" onClick={takeTeams}>
              Use the team’s
            </Button>
          )}
        </div>
      )}
      <FailureNotice error={saving.error ?? team.error} />
    </section>
  );
}
