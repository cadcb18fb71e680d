import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";

export interface ClusterServer {
  name: string;
  role: string;
  status?: string;
  endpoint?: string;
  version?: string;
}

export interface Shard {
  collection: string;
  shard: string;
  /** The leader, then its followers. */
  servers: string[];
}

export interface ClusterState {
  servers: ClusterServer[];
  shards: Shard[];
}

interface NodeHealth {
  Role: string;
  ShortName?: string;
  Status?: string;
  Endpoint?: string;
  Version?: string;
}

const ROLE_NAMES: Record<string, string> = {
  agent: "Agent",
  coordinator: "Coordinator",
  dbserver: "DB-Server",
};

/** Only a coordinator answers these routes. */
export async function readCluster(db: Connection): Promise<ClusterState> {
  const { Health } = await db.request<{ Health: Record<string, NodeHealth> }>(
    "GET",
    "/_admin/cluster/health",
  );
  const nameOf = (id: string): string => Health[id]?.ShortName ?? id;
  const servers = Object.entries(Health).map(([id, { Role, Status, Endpoint, Version }]) => ({
    name: nameOf(id),
    role: ROLE_NAMES[Role.toLowerCase()] ?? Role,
    status: Status,
    endpoint: Endpoint,
    version: Version,
  }));
  const shards: Shard[] = [];
  for (const { name } of await listCollections(db)) {
    const reply = await db
      .request<{ shards: Record<string, string[]> }>("GET", apiPath`/_api/collection/${name}/shards`, {
        search: { details: true },
      })
      .catch(undefinedOn(ERROR.collectionNotFound));
    for (const [shard, ids] of Object.entries(reply?.shards ?? {}))
      shards.push({ collection: name, shard, servers: ids.map(nameOf) });
  }
  return {
    servers: servers.sort((a, b) => a.role.localeCompare(b.role) || a.name.localeCompare(b.name)),
    shards,
  };
}
