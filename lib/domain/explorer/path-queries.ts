import type { Query } from "@/lib/domain/aql/aql";
import { isComplete } from "@/lib/domain/filter/condition";
import { MAX_VERTICES, MAX_WALKS } from "./limits";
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

export function hasPathFilters({ vertexFilters, edgeFilters, prune }: Traversal): boolean {
  return [...vertexFilters, ...edgeFilters, ...prune].some(isComplete);
}

/** True of a vertex that a path may pass through. Undefined if any may be. */
function passable(
  writer: QueryWriter,
  variable: string,
  { vertexFilters, prune }: Traversal,
): string | undefined {
  const stops = writer.any(variable, prune);
  return (
    [writer.all(variable, vertexFilters), stops && `!(${stops})`].filter(Boolean).join(" AND ") || undefined
  );
}

/** A path search takes no condition, but a walk that visits each vertex once can go around vertices. */
function detourQuery(writer: QueryWriter, traversal: Traversal, allowed: string): Query {
  const [start, target] = [
    writer.bind("start", traversal.starts[0]),
    writer.bind("target", traversal.target),
  ];
  const weights = weightOptions(writer, traversal);
  const options = [
    `order: "${weights.length > 0 ? "weighted" : "bfs"}"`,
    'uniqueVertices: "global"',
    ...weights,
  ];
  return writer.finish(
    `FOR v, e, path IN 0..${writer.bind("maxHops", MAX_VERTICES)} ${writer.from(traversal.direction, start)}`,
    [
      `PRUNE v == null OR v._id == ${target} OR (e != null AND !(${allowed}))`,
      `OPTIONS { ${options.join(", ")} }`,
      `FILTER v._id == ${target}`,
      "LIMIT 1",
      "RETURN path",
    ],
  );
}

/** How many paths the console's query tests against the filters. The server finds them in blocks of this size. */
const PATHS_TRIED = 1000;

/** As rows, it keeps the paths through a missing vertex, so that the reader can tell when to ask for `spare` ones. */
export function pathsQuery(writer: QueryWriter, traversal: Traversal, spare: number): Query {
  const { mode, starts, target, minDepth, depth, direction } = traversal;
  const [vertexTest, edgeTest] = [passable(writer, "v", traversal), writer.all("e", traversal.edgeFilters)];
  if (mode === "shortest" && vertexTest && !edgeTest) return detourQuery(writer, traversal, vertexTest);
  const isFiltered = hasPathFilters(traversal);
  const weights = weightOptions(writer, traversal);
  const hops =
    mode === "all-paths" ? `${writer.bind("minDepth", minDepth)}..${writer.bind("depth", depth)} ` : "";
  // Unlike SHORTEST_PATH, K_SHORTEST_PATHS can pass over a path that leads through a missing vertex.
  const search =
    mode === "all-paths"
      ? "K_PATHS"
      : mode === "all-shortest" && !isFiltered
        ? "ALL_SHORTEST_PATHS"
        : "K_SHORTEST_PATHS";
  const ends = `${search} ${writer.bind("start", starts[0])} TO ${writer.bind("target", target)}`;
  const wanted = `LIMIT ${writer.bind("paths", pathsWanted(traversal) + spare)}`;
  const loop = [
    `FOR path IN ${hops}${writer.from(direction, ends)}`,
    [
      weights.length > 0 && `OPTIONS { ${weights.join(", ")} }`,
      // With a FILTER before the LIMIT, the server would first find 1,000 paths.
      isFiltered ? `LIMIT ${writer.bind("tried", PATHS_TRIED)}` : wanted,
      writer.shape === "documents" && "FILTER null NOT IN path.vertices",
      vertexTest &&
        `FILTER LENGTH(FOR v IN SLICE(path.vertices, 1, -1) FILTER !(${vertexTest}) RETURN 1) == 0`,
      edgeTest && `FILTER LENGTH(FOR e IN path.edges FILTER !(${edgeTest}) RETURN 1) == 0`,
      isFiltered && wanted,
      `RETURN ${writer.path("path", weights.length > 0)}`,
    ],
  ];
  if (mode !== "all-shortest" || !isFiltered) return writer.finish(...loop);
  return writer.finish("LET allowed = (", loop, ")", "FOR found IN allowed", [
    "FILTER LENGTH(found.edges) == LENGTH(allowed[0].edges)",
    "RETURN found",
  ]);
}

/** The neighbours that the starts and the target all have, as paths of one edge. */
export function commonQuery(writer: QueryWriter, traversal: Traversal): Query {
  const { starts, target, direction, vertexFilters, edgeFilters } = traversal;
  const passes = [writer.all("v", vertexFilters), writer.all("e", edgeFilters)].filter(Boolean).join(" AND ");
  const ends = writer.bind("ends", [...new Set([...starts, target])]);
  const steps = (variables: string, rest: Line[]): Line[] => [
    `FOR start IN ${ends}`,
    [`FOR ${variables} IN 1 ${writer.from(direction, "start")}`, [passes && `FILTER ${passes}`, ...rest]],
  ];
  return writer.finish(
    "LET shared = (",
    steps(edgeFilters.length > 0 ? "v, e" : "v", [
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
