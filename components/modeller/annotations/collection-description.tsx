import type { ReactNode } from "react";
import type { CollectionModel } from "@/lib/domain/model/model";
import { DescriptionField } from "./description-field";
import { useCollectionAnnotation } from "./use-collection-annotation";

export function CollectionDescription({ collection }: { collection: CollectionModel }): ReactNode {
  const [{ name, description }, edit] = useCollectionAnnotation(collection);
  return (
    <DescriptionField
      key={name}
      label="Collection description"
      placeholder={collection.type === "edge" ? "Describe what its edges mean" : "Describe what it holds"}
      value={description}
      onSave={(text) => edit({ description: text })}
    />
  );
}
