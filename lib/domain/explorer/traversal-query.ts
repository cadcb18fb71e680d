import type { Query } from "@/lib/domain/aql/aql";
import { rowsQuery } from "./documents-query";
import { commonQuery, pathsQuery, walkQuery } from "./path-queries";
import { QueryWriter, type Shape } from "./query-writer";
import { reachQuery } from "./reach-query";
import { wholeGraphQuery } from "./sample-query";
import type { Scope } from "./scope";
import { findsPaths, type Traversal } from "./traversal";

/** Whether each path has to be walked, which can cost far more than visiting each vertex. */
export function walksPaths({ mode, unique, order, minDepth }: Traversal): boolean {
  return mode === "reach" && (unique !== "auto" || order !== "bfs" || minDepth > 1);
}

/** Each row of its result is a graph or a path: `{ vertices, edges }`. */
export function traversalQuery(scope: Scope, traversal: Traversal, shape: Shape, sparePaths = 0): Query {
  const writer = new QueryWriter(scope, shape, traversal.along);
  if (traversal.starts.length === 0) return wholeGraphQuery(writer, scope, traversal.limit);
  if (writer.edgeCollections.length === 0)
    return rowsQuery(writer, traversal.mode === "reach" ? traversal.starts : []);
  if (findsPaths(traversal)) return pathsQuery(writer, traversal, sparePaths);
  if (traversal.mode === "common") return commonQuery(writer, traversal);
  return (walksPaths(traversal) ? walkQuery : reachQuery)(writer, traversal);
}
