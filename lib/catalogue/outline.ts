import { type Capabilities, readCapabilities } from "@/lib/arango/capabilities";
import type { Connection } from "@/lib/arango/connection";
import { type AccessLevel, listOwnDatabases, readOwnAccess } from "./access";
import { type CollectionEntry, isTeamCollection, listCollections } from "./collections";
import { listGraphs, type NamedGraph } from "./graphs";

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

export async function readOutline(db: Connection): Promise<DatabaseOutline> {
  const [databases, access, systemAccess, capabilities, graphs, collections] = await Promise.all([
    listOwnDatabases(db),
    readOwnAccess(db, db.database),
    readOwnAccess(db, "_system"),
    readCapabilities(db),
    listGraphs(db),
    listCollections(db),
  ]);
  const names = collections.map(({ name }) => name);
  const levels = await Promise.all(names.map((name) => readOwnAccess(db, db.database, name)));
  return {
    database: db.database,
    databases,
    user: db.user,
    access,
    isAdministrator: systemAccess === "rw",
    capabilities,
    graphs,
    collections: collections.filter(({ name }) => !isTeamCollection(name)),
    teamCollections: names.filter(isTeamCollection),
    writable: names.filter((_, index) => levels[index] === "rw"),
  };
}
