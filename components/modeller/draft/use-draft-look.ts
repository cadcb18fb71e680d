import { useCallback } from "react";
import { useCollectionLook } from "@/components/ui/collections/use-collection-look";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { findByName } from "@/lib/domain/model/model";
import { useDraft } from "./draft-context";

/** Each drafted collection's colour and icon; a rename changes neither. */
export function useDraftLook(): (name: string) => CollectionLook {
  const { collections } = useDraft().model;
  const lookOf = useCollectionLook(collections);
  return useCallback(
    (name) => lookOf(findByName(collections, name)?.renamedFrom ?? name),
    [lookOf, collections],
  );
}
