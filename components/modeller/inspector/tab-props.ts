import type { LiveCollection } from "@/lib/domain/model/live-state";
import type { CollectionModel } from "@/lib/domain/model/model";

export interface TabProps {
  /** As drafted. */
  collection: CollectionModel;
  /** As it is in the database, if it exists. */
  stored: LiveCollection | undefined;
  change: (change: Partial<CollectionModel>) => void;
}
