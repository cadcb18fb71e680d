import type { Direction } from "@/aql-language/syntax-tree";
import type { Value, ValueObject } from "@/engine/core/value";
import { aqlError } from "../errors";
import type { Budget } from "../execute/budget";
import { compileTerm } from "../execute/compile-term";
import { INDEXED_EDGE_ATTRIBUTES, indexedPartOf } from "../execute/indexed-part-of";
import { attributeOf } from "../execute/operators";
import type { Evaluate, Run } from "../execute/run";
import type { GraphLoop, PathCondition } from "../plan/plan";
import type { Link } from "./path";
import { VertexReader } from "./vertex-reader";

type Side = "_from" | "_to";

const MAX_KEPT_LINKS = 20_000;

/** The attribute by which an edge is found from the vertex that it is followed from. */
export const SIDES: Record<Direction, Side[]> = {
  OUTBOUND: ["_from"],
  INBOUND: ["_to"],
  ANY: ["_from", "_to"],
};

/** The graph as one loop sees it: its collections, directions, weights and conditions. */
export class GraphReader {
  readonly budget: Budget;
  readonly vertices: VertexReader;
  readonly isWeighted: boolean;
  private readonly sides: { collection: string; side: Side }[];
  private readonly conditions: (PathCondition & { holds: Evaluate })[];
  private readonly needsEdgeBodies: boolean;
  /** Whether the bodies of most edges that are met will be read. */
  private readonly fetchesEdgeBodies: boolean;
  private readonly keepsLinks: boolean;
  private readonly keptLinks = new Map<string, Link[]>();
  private keptCount = 0;

  constructor(
    readonly node: GraphLoop,
    private readonly run: Run,
  ) {
    const { usage } = run;
    const readsBodies = (on: PathCondition["on"], indexed: string[]): boolean =>
      !usage.readsOnly(on === "edges" ? node.edge : node.vertex, indexed) ||
      usage.reads(node.path, on) ||
      node.conditions.some((part) => part.on === on && !usage.readsOnly(part.item, indexed));
    this.budget = run.budget;
    this.vertices = new VertexReader(run, readsBodies("vertices", ["_id", "_key"]));
    this.isWeighted = node.search
      ? node.weightAttribute.length > 0 && ["SHORTEST_PATH", "K_SHORTEST_PATHS"].includes(node.search)
      : node.order === "weighted";
    const weighsBodies = this.isWeighted && node.weightAttribute.length > 0;
    this.needsEdgeBodies = weighsBodies || readsBodies("edges", INDEXED_EDGE_ATTRIBUTES);
    const returnsMostEdges = !node.search && node.uniqueVertices !== "global";
    this.fetchesEdgeBodies =
      this.needsEdgeBodies &&
      (weighsBodies || returnsMostEdges || node.conditions.some(({ on }) => on === "edges"));
    // Links with bodies may be of any size, and with a single step no vertex comes up twice.
    this.keepsLinks = returnsMostEdges && !this.needsEdgeBodies && node.maxDepth > 1;
    this.conditions = node.conditions.map((part) => ({ ...part, holds: compileTerm(part.condition, run) }));
    this.sides = node.edgeCollections.flatMap(({ collection, direction }) =>
      SIDES[direction].map((side) => ({ collection: collection.name, side })),
    );
  }

  /** The edges that lead on from the vertex or, with `backwards`, to it. */
  *links(vertex: string, backwards = false): Generator<Link> {
    const { data, counters } = this.run;
    let far = "";
    for (const { collection, side } of this.sides) {
      const isFrom = (side === "_from") !== backwards;
      for (const entry of data
        .collection(collection, "read")
        .edges(isFrom ? "_from" : "_to", vertex, this.fetchesEdgeBodies)) {
        counters.scannedIndex++;
        // Parallel edges follow each other. One string for their far end is hashed and compared only once.
        if (far !== (isFrom ? entry.to : entry.from)) far = isFrom ? entry.to : entry.from;
        yield { collection, entry, far, document: undefined };
      }
    }
  }

  /** As `links`. Paths that may repeat a vertex come to the same ones often, so their links are kept for a while. */
  linksOnward(vertex: string): IterableIterator<Link> {
    if (!this.keepsLinks) return this.links(vertex);
    return this.keptLinks.get(vertex)?.values() ?? this.keeping(vertex);
  }

  /** Whether a path may take the link as its step number `depth`. */
  admits(link: Link, depth?: number): boolean {
    const { vertexCollections } = this.node;
    if (vertexCollections && !vertexCollections.has(link.far.slice(0, link.far.indexOf("/")))) return false;
    if (this.conditions.length === 0) return true;
    return (
      this.satisfies("edges", depth && depth - 1, () => this.edge(link)) && this.admitsVertex(link.far, depth)
    );
  }

  admitsVertex(id: string, depth?: number): boolean {
    return this.satisfies("vertices", depth, () => this.vertices.read(id));
  }

  edge(link: Link): ValueObject {
    return (link.document ??= this.needsEdgeBodies
      ? link.entry.document()
      : indexedPartOf(link.collection, link.entry));
  }

  weightOf(link: Link): number {
    if (!this.isWeighted) return 1;
    const { weightAttribute, defaultWeight } = this.node;
    const value =
      weightAttribute.length > 0 ? weightAttribute.reduce<Value>(attributeOf, this.edge(link)) : null;
    const weight = typeof value === "number" || typeof value === "bigint" ? Number(value) : defaultWeight;
    if (weight < 0) throw aqlError("negativeWeight", "negative edge weight found");
    return weight;
  }

  private *keeping(vertex: string): Generator<Link> {
    const links: Link[] = [];
    for (const link of this.links(vertex)) {
      if (links.length < MAX_KEPT_LINKS) links.push(link);
      yield link;
    }
    if (links.length === MAX_KEPT_LINKS) return;
    if (this.keptCount > MAX_KEPT_LINKS) {
      this.keptLinks.clear();
      this.keptCount = 0;
    }
    this.keptLinks.set(vertex, links);
    this.keptCount += links.length + 1;
  }

  private satisfies(on: PathCondition["on"], position: number | undefined, read: () => Value): boolean {
    for (const condition of this.conditions) {
      if (condition.on !== on || (condition.position ?? position) !== position) continue;
      this.run.frame[condition.item.id] = read();
      if (condition.holds()) continue;
      this.run.counters.filtered++;
      return false;
    }
    return true;
  }
}
