import { z } from "zod";
import { DOCUMENTS } from "@/lib/domain/wire/topics";
import { listDatabases, requireAdministrator } from "@/lib/server/admin/databases/manage-databases";
import { readCluster } from "@/lib/server/admin/monitoring/cluster";
import { readCollectionSizes } from "@/lib/server/admin/monitoring/collection-sizes";
import { sampleFigures } from "@/lib/server/admin/monitoring/server-figures";
import { readServerQueries } from "@/lib/server/admin/monitoring/server-queries";
import { listUsers } from "@/lib/server/admin/users/list-users";
import { readRights } from "@/lib/server/admin/users/read-rights";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { queryTimings } from "@/lib/server/telemetry/record-query";
import { route } from "./support/route";

export type { DatabaseSummary } from "@/lib/server/admin/databases/manage-databases";
export type { ClusterServer, Shard } from "@/lib/server/admin/monitoring/cluster";
export type { CollectionSize } from "@/lib/server/admin/monitoring/collection-sizes";
export type { ServerQuery } from "@/lib/server/admin/monitoring/server-queries";
export type { UserSummary } from "@/lib/server/admin/users/list-users";
export type { Rights } from "@/lib/server/admin/users/read-rights";
export type { QueryTiming } from "@/lib/server/telemetry/query-timings";

const nothing = z.object({});

export const adminRoutes = {
  databases: route(nothing, listDatabases, { reads: ["structure"] }),
  users: route(nothing, listUsers, { reads: ["users"] }),
  "users/graphs": route(
    z.object({ database: z.string() }),
    (db, { database }) => listGraphs(db.use(database)),
    { reads: ["structure"] },
  ),
  "users/rights": route(z.object({ user: z.string() }), (db, { user }) => readRights(db, user), {
    reads: ["users", "structure"],
  }),
  "monitoring/cluster": route(nothing, readCluster),
  "monitoring/figures": route(nothing, sampleFigures),
  "monitoring/queries": route(nothing, readServerQueries, { reads: ["queries"] }),
  "monitoring/sizes": route(nothing, readCollectionSizes, { reads: DOCUMENTS }),
  "monitoring/timings": route(nothing, async (db) => {
    // The texts are those of every user, in every database.
    await requireAdministrator(db);
    return queryTimings.list();
  }),
};
