import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { Connection } from "@/lib/server/arango/connection";

/** Creates a named graph with these documents, by collection. Edges may dangle. */
export async function storeGraph(
  db: Connection,
  name: string,
  edgeDefinitions: EdgeDefinition[],
  documents: Record<string, object[]>,
) {
  await db.request("POST", "/_api/gharial", { body: { name, edgeDefinitions } });
  for (const [collection, body] of Object.entries(documents)) {
    await db.request("POST", "/_api/import", { search: { collection, type: "list", complete: true }, body });
  }
}
