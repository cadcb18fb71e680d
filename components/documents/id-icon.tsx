import type { ReactNode } from "react";
import { CollectionIcon } from "@/components/collections/collection-icon";
import { splitId } from "@/lib/documents/document";

/** The mark of the collection that a document is in. */
export function IdIcon({ id }: { id: string }): ReactNode {
  return <CollectionIcon name={splitId(id).collection} />;
}
