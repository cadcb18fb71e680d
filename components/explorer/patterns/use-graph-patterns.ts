import type { NamedPattern } from "@/components/patterns/saved/pattern-buttons";
import { useSavedPatterns } from "@/components/patterns/saved/use-saved-patterns";
import { useExplorer } from "../state/explorer-context";

/** The saved patterns of the explored graph that can be run. */
export function useGraphPatterns(isNeeded?: boolean): NamedPattern[] {
  const { scope: explored } = useExplorer();
  return useSavedPatterns(isNeeded).flatMap(({ graph, name, scope, pattern }) =>
    graph === explored.graph && pattern ? { name, scope, pattern } : [],
  );
}
