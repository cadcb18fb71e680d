import type { Query } from "@/lib/domain/aql/aql";
import { MAX_WALKS } from "./limits";
import type { Line, QueryWriter } from "./query-writer";
import { usesWeight, type Traversal } from "./traversal";

function weightOptions(writer: QueryWriter, traversal: Traversal): string[] {
  if (!usesWeight(traversal) || !traversal.weight) return [];
  return [
    `weightAttribute: ${writer.bind("weight", traversal.weight)}`,
    `defaultWeight: ${writer.bind("defaultWeight", traversal.defaultWeight)}`,
  ];
}

export function uniquenessOf({
  unique,
  order,
  edgeFilters,
}: Traversal): Exclude<Traversal["unique"], "auto"> {
  if (unique !== "auto") return unique;
  return order === "dfs" || edgeFilters.length > 0 ? "path" : "global";
}

/** A traversal as AQL knows it, which returns each path that it walks. */
export function walkQuery(writer: QueryWriter, traversal: Traversal): Query {
  const { starts, minDepth, depth, direction, order, vertexFilters, edgeFilters, prune } = traversal;
  const passes = [writer.all("v", vertexFilters), writer.all("e", edgeFilters)].filter(Boolean).join(" AND ");
  const blocked = [passes && `!(${passes})`, writer.any("v", prune)].filter(Boolean).join(" OR ");
  const options = [
    `order: "${order}"`,
    `uniqueVertices: "${uniquenessOf(traversal)}"`,
    ...weightOptions(writer, traversal),
  ];
  return writer.finish(`FOR start IN ${writer.bind("starts", starts)}`, [
    `FOR v, e, p IN ${writer.bind("minDepth", minDepth)}..${writer.bind("depth", depth)} ${writer.from(direction, "start")}`,
    [
      `PRUNE v == null${blocked && ` OR (e != null AND (${blocked}))`}`,
      `OPTIONS { ${options.join(", ")} }`,
      `FILTER v != null${passes && ` AND (e == null OR (${passes}))`}`,
      `LIMIT ${writer.bind("maxPaths", MAX_WALKS + 1)}`,
      `RETURN ${writer.path("p")}`,
    ],
  ]);
}

/** Where all paths are asked for, one more than is listed tells whether there are more. */
export function pathsWanted({ mode, paths }: Traversal): number {
  return mode === "shortest" ? 1 : mode === "k-shortest" ? paths : paths + 1;
}

/** As rows, it keeps the paths through a missing vertex, so that the reader can tell when to ask for `spare` ones. */
export function pathsQuery(writer: QueryWriter, traversal: Traversal, spare: number): Query {
  const { mode, starts, target, minDepth, depth, direction } = traversal;
  const weights = weightOptions(writer, traversal);
  const hops =
    mode === "all-paths" ? `${writer.bind("minDepth", minDepth)}..${writer.bind("depth", depth)} ` : "";
  // Unlike SHORTEST_PATH, K_SHORTEST_PATHS can pass over a path that leads through a missing vertex.
  const search =
    mode === "all-paths" ? "K_PATHS" : mode === "all-shortest" ? "ALL_SHORTEST_PATHS" : "K_SHORTEST_PATHS";
  const ends = `${search} ${writer.bind("start", starts[0])} TO ${writer.bind("target", target)}`;
  return writer.finish(`FOR path IN ${hops}${writer.from(direction, ends)}`, [
    weights.length > 0 && `OPTIONS { ${weights.join(", ")} }`,
    // With a FILTER before the LIMIT, the server would first find 1,000 paths.
    `LIMIT ${writer.bind("paths", pathsWanted(traversal) + spare)}`,
    writer.shape === "documents" && "FILTER null NOT IN path.vertices",
    `RETURN ${writer.path("path", weights.length > 0)}`,
  ]);
}

/** The neighbours that the starts and the target all have, as paths of one edge. */
export function commonQuery(writer: QueryWriter, { starts, target, direction }: Traversal): Query {
  const ends = writer.bind("ends", [...new Set([...starts, target])]);
  const steps = (variables: string, rest: Line[]): Line[] => [
    `FOR start IN ${ends}`,
    [`FOR ${variables} IN 1 ${writer.from(direction, "start")}`, rest],
  ];
  return writer.finish(
    "LET shared = (",
    steps("v", [
      `FILTER v != null AND v._id NOT IN ${ends}`,
      "COLLECT id = v._id AGGREGATE sides = COUNT_DISTINCT(start)",
      `FILTER sides == LENGTH(${ends})`,
      "RETURN id",
    ]),
    ")",
    "LET isShared = ZIP(shared, shared)",
    ...steps("v, e, p", [
      "FILTER v != null AND HAS(isShared, v._id)",
      "SORT v._id",
      `LIMIT ${writer.bind("maxPaths", MAX_WALKS + 1)}`,
      `RETURN ${writer.path("p")}`,
    ]),
  );
}
