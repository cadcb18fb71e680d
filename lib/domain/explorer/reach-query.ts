import type { Query } from "@/lib/domain/aql/aql";
import { MAX_EDGES } from "./limits";
import type { Line, QueryWriter } from "./query-writer";
import type { Traversal } from "./traversal";

export const EACH_VERTEX_ONCE = 'OPTIONS { order: "bfs", uniqueVertices: "global" }';

/** `rows`, the vertices nearest first, each with whether the walk goes on from it. */
function reachedByWalking(writer: QueryWriter, traversal: Traversal): Line[] {
  const { starts, direction, vertexFilters, prune } = traversal;
  const [passes, stops] = [writer.all("v", vertexFilters), writer.any("v", prune)];
  const [depth, limit] = [writer.bind("depth", traversal.depth), writer.bind("limit", traversal.limit + 1)];
  const blocked = [passes && `!(${passes})`, stops].filter(Boolean).join(" OR ");
  const walk = (start: string): Line[] => [
    `FOR v, e, p IN 0..${depth} ${writer.from(direction, start)}`,
    [
      `PRUNE v == null${blocked && ` OR (e != null AND (${blocked}))`}`,
      EACH_VERTEX_ONCE,
      `FILTER v != null${passes ? ` AND (e == null OR (${passes}))` : ""}`,
      `LIMIT ${limit}`,
      "LET hops = LENGTH(p.edges)",
      `RETURN { vertex: ${writer.vertex("v")}, hops, open: hops < ${depth}${stops ? ` AND (e == null OR !(${stops}))` : ""} }`,
    ],
  ];
  if (starts.length === 1) return ["LET reached = (", walk(writer.bind("start", starts[0])), ")"];
  return [
    "LET reached = (",
    [
      `FOR start IN ${writer.bind("starts", starts)}`,
      [
        "FOR found IN (",
        walk("start"),
        ")",
        "COLLECT vertex = found.vertex AGGREGATE hops = MIN(found.hops), open = MAX(found.open)",
        "SORT hops",
        `LIMIT ${limit}`,
        "RETURN { vertex, hops, open }",
      ],
    ],
    ")",
  ];
}

/** The same, hop by hop: one walk would count a vertex as visited when it came by an edge that is filtered out. */
function reachedByLevels(writer: QueryWriter, traversal: Traversal): Line[] {
  const { starts, depth, direction, vertexFilters, edgeFilters, prune } = traversal;
  const tests = [writer.all("e", edgeFilters), writer.all("v", vertexFilters)].filter(Boolean).join(" AND ");
  const stops = writer.any("v", prune);
  const limit = writer.bind("limit", traversal.limit + 1);
  const lines: Line[] = [
    "LET within0 = (",
    [
      `FOR start IN ${writer.bind("starts", starts)}`,
      [
        `FOR v IN 0 ${writer.from(direction, "start")}`,
        [`RETURN { vertex: ${writer.vertex("v")}, hops: 0, open: ${depth > 0} }`],
      ],
    ],
    ")",
  ];
  for (let hops = 1; hops <= depth; hops++) {
    const before = `within${hops - 1}`;
    lines.push(
      `LET seen${hops} = ZIP(${before}[* RETURN ${writer.idOf("CURRENT.vertex")}], ${before}[*].hops)`,
      `LET within${hops} = SLICE(APPEND(${before}, (`,
      [
        `FOR last IN ${before}`,
        [
          `FILTER last.open AND last.hops == ${hops - 1} AND LENGTH(${before}) < ${limit}`,
          `FOR v, e IN 1 ${writer.from(direction, writer.idOf("last.vertex"))}`,
          [
            `FILTER v != null AND !HAS(seen${hops}, v._id) AND ${tests}`,
            `RETURN DISTINCT { vertex: ${writer.vertex("v")}, hops: ${hops}, open: ${hops < depth && (stops ? `!(${stops})` : true)} }`,
          ],
        ],
      ],
      `)), 0, ${limit})`,
    );
  }
  return [...lines, `LET reached = within${depth}`];
}

/**
 * Every vertex within the depth, and every edge followed on the way, at a cost that grows with the edges and not
 * with the paths. It reads one vertex and one edge more than the limits allow, to tell whether there are more.
 */
export function reachQuery(writer: QueryWriter, traversal: Traversal): Query {
  const { direction, along, edgeFilters } = traversal;
  const passes = writer.all("e", edgeFilters);
  const bothWays = direction === "any" || along.some(([, own]) => own === "any");
  return writer.finish(
    ...(passes ? reachedByLevels : reachedByWalking)(writer, traversal),
    `LET drawn = ZIP(reached[* RETURN ${writer.idOf("CURRENT.vertex")}], reached[*].hops)`,
    "LET edges = (",
    [
      "FOR origin IN reached",
      [
        "FILTER origin.open",
        `FOR v, e IN 1 ${writer.from(direction, writer.idOf("origin.vertex"))}`,
        [
          "FILTER HAS(drawn, e._from) AND HAS(drawn, e._to)",
          passes && `FILTER ${passes}`,
          // An edge that can be followed both ways is met twice.
          `LIMIT ${writer.bind("maxEdges", (bothWays ? 2 : 1) * MAX_EDGES + 1)}`,
          `RETURN ${bothWays ? "DISTINCT " : ""}${writer.edge("e")}`,
        ],
      ],
    ],
    ")",
    "RETURN { vertices: reached[*].vertex, edges }",
  );
}
