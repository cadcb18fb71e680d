import { isTeamCollection, showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import type { Connection } from "@/lib/server/arango/connection";
import { listOwnDatabases, readOwnAccess } from "./access";
import { listCollections } from "./collections";
import { listGraphs } from "./graphs";
import { readCapabilities } from "./read-capabilities";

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
    teamCollections: names.filter(showsTeamFeatures),
    writable: names.filter((_, index) => levels[index] === "rw"),
  };
}
