import type { Capabilities } from "./capabilities";
import type { CollectionEntry } from "./collections";
import type { NamedGraph } from "./graphs";

export type AccessLevel = "none" | "ro" | "rw";

/** What every screen of a database may need to know. */
export interface DatabaseOutline {
  database: string;
  databases: string[];
  user: string;
  /** `rw` on the database allows changes to its structure; documents follow each collection's level. */
  access: AccessLevel;
  /** May manage users and databases. */
  isAdministrator: boolean;
  capabilities: Capabilities;
  graphs: NamedGraph[];
  /** Oldest first, without the team collections. */
  collections: CollectionEntry[];
  /** The team collections that this user may read; none while team features are off. */
  teamCollections: string[];
  /** The collections, team collections too, whose documents this user may change. */
  writable: string[];
}
