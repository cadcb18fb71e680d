import { apiPath } from "@/lib/arango/api-path";
import type { Connection } from "@/lib/arango/connection";
import { findGraph } from "@/lib/catalogue/graphs";
import type { Example } from "./example";

/** Adds whatever of the example is missing, and leaves what is there as it is. */
export async function loadExample(db: Connection, example: Example): Promise<void> {
  const { graph: name, edgeDefinitions } = example;
  if (!(await findGraph(db, name)))
    await db.request("POST", "/_api/gharial", { body: { name, edgeDefinitions } });
  for (const [collection, documents] of Object.entries(example.documents)) {
    await db.request("POST", apiPath`/_api/document/${collection}`, {
      search: { overwriteMode: "ignore" },
      body: [...documents],
    });
  }
}
