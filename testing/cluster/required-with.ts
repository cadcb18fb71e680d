import type * as Tree from "@/aql-language/syntax-tree";
import type { Answer } from "../proxy";
import { Refusal, type Call } from "./call";
import type { SentQuery } from "./sent-query";

const MARK = "not known to traversal: ";

/** A named graph's loop knows that graph's collections. Any other knows those that the query names. */
async function collectionsOf(call: Call, query: SentQuery, loop: Tree.GraphFor) {
  if (loop.graph) {
    const { graph } = await call.ask(`/_api/gharial/${encodeURIComponent(query.nameOf(loop.graph))}`);
    const definitions: { collection: string; from: string[]; to: string[] }[] = graph.edgeDefinitions;
    return {
      edges: definitions.map(({ collection }) => collection),
      known: [...definitions.flatMap(({ from, to }) => [...from, ...to]), ...graph.orphanCollections],
    };
  }
  const bound = query.nodes.filter((node) => node.kind === "parameter").filter(({ name }) => name[0] === "@");
  return {
    edges: loop.edgeCollections.map(({ collection }) => query.nameOf(collection)),
    known: [...query.tree.withCollections, ...bound].map((name) => query.nameOf(name)),
  };
}

const unknownEnd = (edge: string, known: string) =>
  `FIRST(MINUS([${edge}._from, ${edge}._to][* RETURN SPLIT(CURRENT, "/")[0]], ${known}))`;

async function leadsOutside(call: Call, edges: string[], known: string[]): Promise<boolean> {
  const query = `FOR e IN @@edges FILTER ${unknownEnd("e", "@known")} LIMIT 1 RETURN 1`;
  for (const name of edges) {
    const { result } = await call.ask("/_api/cursor", { query, bindVars: { "@edges": name, known } });
    if (result.length > 0) return true;
  }
  return false;
}

/**
 * Makes each graph loop fail that has an edge into an unknown collection within its reach. A coordinator fetches a
 * vertex before it tests it, so no condition or option saves the loop. This is stricter: PRUNE and LIMIT do not either.
 */
export async function requireKnownCollections(call: Call, query: SentQuery): Promise<SentQuery> {
  const edits = [];
  for (const loop of query.nodes.filter((node) => node.kind === "graphFor")) {
    const { edges, known } = await collectionsOf(call, query, loop);
    if (!(await leadsOutside(call, edges, known))) continue;
    const depth = loop.depth ? query.textOf(loop.depth) : loop.search ? "1..1000" : "1";
    const along = loop.graph
      ? `GRAPH ${query.textOf(loop.graph)}`
      : loop.edgeCollections.map((collection) => query.textOf(collection)).join(", ");
    const unknown = unknownEnd("probedEdge", JSON.stringify(known));
    const text = `FILTER LENGTH(
      FOR probed, probedEdge IN 0..${depth.split("..").at(-1)} ${loop.direction} ${query.textOf(loop.origin)} ${along}
        OPTIONS { order: "bfs", uniqueVertices: "global" }
        FILTER probedEdge != null AND ${unknown} RETURN FAIL(CONCAT("${MARK}", ${unknown}, "/"))) == 0 `;
    edits.push({ start: loop.start, end: loop.start, text });
  }
  return query.edited(edits);
}

/** The failure that `requireKnownCollections` causes, as a coordinator words it. */
export function withUnknownCollection(answer: Answer): Answer {
  const name = answer.status >= 400 && new RegExp(`${MARK}([^/]*)/`).exec(String(answer.body))?.[1];
  if (!name) return answer;
  const message = `collection ${MARK}'${name}'. please add 'WITH ${name}' as the first line in your AQL`;
  return new Refusal(400, 1521, message).answer;
}
