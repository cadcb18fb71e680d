import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { useDraft } from "./draft-context";

/** Each drafted collection's colour and icon; a rename changes neither. */
export function useDraftLook(): (name: string) => CollectionLook {
  return useDraft().lookOf;
}
