import type { CollectionEntry } from "@/lib/domain/catalogue/collections";
import type { SplitSchema } from "@/lib/domain/constraints/stored-constraints";
import type { FieldType } from "./field-value";

/** What a collection demands of its documents. */
export interface CollectionRules extends CollectionEntry, SplitSchema {
  allowsOwnKeys: boolean;
  smartAttribute?: string;
}

export interface CollectionShape extends CollectionRules {
  /** The attributes of a sample of its documents, the commonest first, each with its usual type. */
  attributes: { name: string; type: FieldType; common: boolean }[];
}
