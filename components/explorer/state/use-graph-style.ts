import { useMemo } from "react";
import { useStored } from "@/components/ui/client";
import { useCollectionStyles } from "@/components/ui/collections/use-collection-look";
import { rulesSchema, type GraphStyle, type StyleRule } from "@/lib/domain/graph/style/graph-style";
import { useExplorer, useExplorerState } from "./explorer-context";

const NO_RULES: StyleRule[] = [];

/** The style in force and how to change it: an opened view's, or else the user's own, which this browser keeps. */
export function useGraphStyle(): [GraphStyle, (changes: Partial<GraphStyle>) => void] {
  const explorer = useExplorer();
  const viewStyle = useExplorerState((state) => state.viewStyle);
  const [collections, setCollections] = useCollectionStyles();
  const name = `style rules of ${explorer.scope.graph}`;
  // Rules in format 1, with the released spelling of conditions, hold until the first change.
  const [released] = useStored(name, 1, rulesSchema, NO_RULES);
  const [changed, setRules] = useStored<StyleRule[] | undefined>(name, 2, rulesSchema, undefined);
  const rules = changed ?? released;
  const own = useMemo(() => ({ collections, rules }), [collections, rules]);
  function change(changes: Partial<GraphStyle>): void {
    if (viewStyle) return explorer.set({ viewStyle: { ...viewStyle, ...changes } });
    if (changes.collections) setCollections(changes.collections);
    if (changes.rules) setRules(changes.rules);
  }
  return [viewStyle ?? own, change];
}
