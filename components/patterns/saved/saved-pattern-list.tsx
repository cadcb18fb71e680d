import type { ReactNode } from "react";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { SAVED_PATTERN, type PatternName, type SavedPattern } from "@/lib/domain/patterns/saved-pattern";
import { useSavedPatterns } from "./use-saved-patterns";

interface SavedPatternListProps {
  graph: string;
  onOpen: (saved: SavedPattern, name: PatternName) => unknown;
}

/** A graph's saved patterns, to open or delete. */
export function SavedPatternList({ graph, onOpen }: SavedPatternListProps): ReactNode {
  const saved = useSavedItems(SAVED_PATTERN);
  const listed = useSavedPatterns().filter((one) => one.graph === graph);
  const find = ({ name, scope }: PatternName): (typeof listed)[number] | undefined =>
    listed.find((one) => one.name === name && one.scope === scope);
  return (
    <SavedItemList
      saved={{ ...saved, items: saved.items.filter(find) }}
      noteOf={(item) => find(item)?.isHealthRule && "Health rule"}
      onOpen={onOpen}
    />
  );
}
