import type { ReactNode } from "react";
import { splitId } from "@/lib/domain/changes/document";
import { CollectionIcon } from "../collections/collection-icon";

/** The mark of the collection that a document is in. */
export function IdIcon({ id }: { id: string }): ReactNode {
  return <CollectionIcon name={splitId(id).collection} />;
}
