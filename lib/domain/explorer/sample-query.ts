import type { Query } from "@/lib/domain/aql/aql";
import { MAX_EDGES } from "./limits";
import type { Line, QueryWriter } from "./query-writer";
import type { Scope } from "./scope";

/** `name` as one list, from a subquery for each item. */
export function fromEach<Item>(name: string, items: Item[], subquery: (item: Item) => string): Line[] {
  const parts = items.map((item, index) => `(${subquery(item)})${index < items.length - 1 ? "," : ""}`);
  return [`LET ${name} = FLATTEN([`, parts, "], 1)"];
}

/** The graph as it is stored, up to `limit` vertices of each collection. */
export function wholeGraphQuery(writer: QueryWriter, scope: Scope, limit: number): Query {
  const first = (kind: string, variable: string, most: string, row: string) => (collection: string) =>
    `FOR ${variable} IN ${writer.bind(kind, collection)} LIMIT ${most} RETURN ${row}`;
  const { vertexCollections, edgeCollections } = scope;
  return writer.finish(
    ...fromEach(
      "vertices",
      vertexCollections,
      first("@vertices", "v", writer.bind("limit", limit + 1), writer.vertex("v")),
    ),
    ...fromEach(
      "edges",
      edgeCollections,
      first("@edges", "e", writer.bind("maxEdges", MAX_EDGES + 1), writer.edge("e")),
    ),
    "RETURN { vertices, edges }",
  );
}
