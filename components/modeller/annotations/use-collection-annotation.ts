import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import type { CollectionAnnotation } from "@/lib/domain/model/annotations/annotations";
import { annotatedName } from "@/lib/domain/model/annotations/model-annotations";
import { findByName, type CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";

type Edit = Omit<CollectionAnnotation, "name">;

/** A drafted collection's annotation, and how to edit it. */
export function useCollectionAnnotation(
  collection: CollectionModel,
): [CollectionAnnotation, (edit: Edit) => Promise<boolean>] {
  const { collections, change } = useAnnotations();
  const name = annotatedName(useDraft().live, collection);
  return [
    findByName(collections, name) ?? { name },
    (edit) => change([{ kind: "edit-collections", collections: [{ ...edit, name }] }]),
  ];
}
