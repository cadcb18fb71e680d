import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export async function listGraphs(db: Connection): Promise<NamedGraph[]> {
  const { graphs } = await db.request<{ graphs: (NamedGraph & { _key?: string })[] }>("GET", "/_api/gharial");
  return graphs
    .map((graph) => ({ ...graph, name: graph._key ?? graph.name }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function findGraph(db: Connection, name: string): Promise<NamedGraph | undefined> {
  const reply = await db
    .request<{ graph: NamedGraph }>("GET", apiPath`/_api/gharial/${name}`)
    .catch(undefinedOn(ERROR.graphNotFound));
  return reply?.graph;
}

export async function readGraph(db: Connection, name: string): Promise<NamedGraph> {
  return (await findGraph(db, name)) ?? refuse("not-found", `There is no graph “${name}” in ${db.database}.`);
}
