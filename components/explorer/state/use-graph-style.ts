import { useMemo } from "react";
import { z } from "zod";
import { useStorage, useStored } from "@/components/ui/client";
import { useCollectionStyles } from "@/components/ui/collections/use-collection-look";
import {
  colorScalesSchema,
  rulesSchema,
  type GraphStyle,
  type StyleRule,
} from "@/lib/domain/graph/style/graph-style";
import { apartFromTeam, overTeam } from "@/lib/domain/graph/style/layer-styles";
import { useExplorer, useExplorerState } from "./explorer-context";
import { useTeamStyle } from "./use-team-style";

const NONE: never[] = [];
/** `basis` says when the team's style was saved that they grew from. A later one has its own. */
const keptScalesSchema = z.object({ basis: z.string(), scales: colorScalesSchema });
const NO_SCALES: z.output<typeof keptScalesSchema> = { basis: "", scales: [] };

const rulesEntryOf = (graph: string): string => `style rules of ${graph}`;

/** The rules that this browser keeps, if the user has made any of their own. */
export function useOwnRules(): [StyleRule[] | undefined, (rules: StyleRule[] | undefined) => void] {
  const name = rulesEntryOf(useExplorer().scope.graph);
  const storage = useStorage();
  // Rules in format 1, with the released spelling of conditions, hold until the first change.
  const [released] = useStored<StyleRule[] | undefined>(name, 1, rulesSchema, undefined);
  const [changed, setRules] = useStored<StyleRule[] | undefined>(name, 2, rulesSchema, undefined);
  const forget = (): void => [1, 2].forEach((version) => storage.remove(name, version));
  return [changed ?? released, (rules) => (rules ? setRules(rules) : forget())];
}

/** The style in force and how to change it: an opened view's, or else the user's own over the team's. */
export function useGraphStyle(): [GraphStyle, (changes: Partial<GraphStyle>) => void] {
  const explorer = useExplorer();
  const viewStyle = useExplorerState((state) => state.viewStyle);
  const pageScales = useExplorerState((state) => state.scales);
  const { style: team, item, isLoading } = useTeamStyle();
  const [ownCollections, setCollections] = useCollectionStyles();
  const [ownRules, setRules] = useOwnRules();
  const [kept, keep] = useStored(`value colours of ${explorer.scope.graph}`, 1, keptScalesSchema, NO_SCALES);

  const basis = item?.savedAt ?? "";
  // The page has its own copy, or two tabs with different pictures would take colours from each other without end.
  const scales = pageScales ?? (kept.basis === basis ? kept.scales : team?.scales);
  const collections = useMemo(
    () => overTeam(ownCollections, team?.collections ?? NONE),
    [ownCollections, team],
  );
  const rules = ownRules ?? team?.rules ?? NONE;
  const style = useMemo(
    () => ({ collections, rules, ...viewStyle, scales }),
    [collections, rules, viewStyle, scales],
  );

  function change({ scales: next, ...changes }: Partial<GraphStyle>): void {
    if (next && (viewStyle || !isLoading)) {
      explorer.set({ scales: next });
      if (!viewStyle) keep({ basis, scales: next });
    }
    if (!changes.collections && !changes.rules) return;
    if (viewStyle) return explorer.set({ viewStyle: { ...viewStyle, ...changes } });
    if (changes.collections) setCollections(apartFromTeam(changes.collections, team?.collections ?? NONE));
    if (changes.rules) setRules(changes.rules);
  }
  return [style, change];
}
