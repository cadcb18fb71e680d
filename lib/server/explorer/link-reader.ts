import { groupBy } from "@/lib/domain/collections/group-by";
import { byIds } from "@/lib/domain/explorer/documents-query";
import { outsideOf } from "@/lib/domain/explorer/left-out";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { reversed, sidesOf, type Side } from "@/lib/domain/explorer/sides";
import { usesWeight, type Traversal } from "@/lib/domain/explorer/traversal";
import { DatabaseError, ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { FailureError } from "@/lib/domain/failure/failure";
import { collectionOf, type Finding, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { formatNumber } from "@/lib/domain/text/format";
import { readSides, type Search } from "./read-sides";
import { readBounded } from "./run-bounded";

// AQL's graph loops fail as a whole at one edge that leads out of what they can read, and a path search cannot be told
// to avoid it. The explorer then walks by itself, on the edge indexes, and looks for vertices only within its scope.

/** An edge that may be followed from `near`, to a vertex that exists and meets the filters. */
export interface Link {
  near: string;
  edge: GraphRows["edges"][number];
  vertex: GraphRows["vertices"][number];
  weight: number;
  /** The vertex meets a prune condition. */
  stops: boolean;
}

type Found = Pick<Link, "vertex" | "stops">;
type EdgeRow = [edge: Link["edge"], weight: number | bigint];

/** For one request, as all of them are kept in memory. */
const MAX_EDGES_READ = 200_000;

export class TooFarError extends FailureError {
  constructor(walkedFor?: Finding["walkedFor"]) {
    const limit = `reads at most ${formatNumber(MAX_EDGES_READ)} edges`;
    super({
      kind: "limit",
      message: walkedFor
        ? `A search for paths that heeds ${walkedFor} ${limit}, and found no path among them.`
        : `Some edges of this graph lead nowhere, and a search that avoids them ${limit}.`,
      advice: walkedFor
        ? "Choose one direction, follow fewer edge collections, or filter the edges."
        : "Repair them on the graph's Health page. Or lower the depth, or choose one direction.",
    });
  }
}

/** For `.catch()`: a collection that is missing, closed to the user or, in a cluster, not the graph's. */
export function ifLeadsOutside<T>(otherwise: () => Promise<T>): (error: unknown) => Promise<T> {
  return (error) => {
    const { collectionNotFound, illegalName, forbidden, collectionUnknownToTraversal } = ERROR;
    if (isDatabaseError(error, collectionNotFound, illegalName, forbidden, collectionUnknownToTraversal))
      return otherwise();
    throw error;
  };
}

export class LinkReader {
  readonly sides: Side[];
  /** Some edges were left unread. */
  isCut = false;
  private readonly vertices = new Map<string, Found | undefined>();
  private edgesRead = 0;

  constructor(
    readonly search: Search,
    private readonly traversal: Traversal,
    /** The vertices that no filter applies to. */
    exempt: GraphRows["vertices"] = [],
    private readonly walkedFor?: Finding["walkedFor"],
  ) {
    this.sides = sidesOf(search.scope, traversal.direction, traversal.along);
    for (const vertex of exempt) this.vertices.set(vertex[0], { vertex, stops: false });
  }

  get isWeighted(): boolean {
    return usesWeight(this.traversal) && this.traversal.weight !== "";
  }

  /** The collections beyond the scope that edges have led to so far. */
  get outside(): string[] | undefined {
    return outsideOf(this.search.scope, this.vertices.keys());
  }

  /** Those of these vertices that exist in the scope and meet the filters. */
  async find(ids: string[]): Promise<Found[]> {
    const { db, scope, signal } = this.search;
    const unknown = [...new Set(ids)].filter((id) => !this.vertices.has(id));
    for (const id of unknown) this.vertices.set(id, undefined);
    const wanted = unknown.filter((id) => scope.vertexCollections.includes(collectionOf(id)));
    if (wanted.length > 0) {
      const writer = new QueryWriter(scope);
      const [passes, stops] = [
        writer.all("doc", this.traversal.vertexFilters),
        writer.any("doc", this.traversal.prune),
      ];
      const row = `(${passes ?? true}) ? { vertex: ${writer.vertex("doc")}, stops: ${stops ?? false} } : null`;
      const query = writer.finish(...byIds(writer, "found", wanted, row), "RETURN found");
      for (const found of await readBounded<(Found | null)[]>(db, query, signal))
        if (found) this.vertices.set(found.vertex[0], found);
    }
    return ids.flatMap((id) => this.vertices.get(id) ?? []);
  }

  /** The links from these vertices or, `backwards`, to them: as many as may still be read, or `most` of each side. */
  async read(ids: string[], { backwards = false, most = Infinity } = {}): Promise<Link[]> {
    const sides = backwards ? this.sides.map(reversed) : this.sides;
    const room = Math.max(0, Math.min(most, MAX_EDGES_READ - this.edgesRead));
    const lists = await readSides<EdgeRow>(this.search, sides, (writer, { collection, near }) => {
      const passes = writer.all("e", this.traversal.edgeFilters);
      return `FOR e IN ${writer.bind("@edges", collection)} FILTER e.${near} IN ${writer.bind("ids", ids)}
        ${passes ? `FILTER ${passes}` : ""} LIMIT ${room + 1} RETURN [${writer.edge("e")}, ${this.weightOf(writer)}]`;
    });
    const rows = lists.flatMap((list, index) => {
      const [near, far] = sides[index]!.near === "_from" ? ([1, 2] as const) : ([2, 1] as const);
      return list.map(([edge, weight]) => ({
        near: edge[near],
        far: edge[far],
        edge,
        weight: Number(weight),
      }));
    });
    this.edgesRead += rows.length;
    this.isCut ||= lists.some(({ length }) => length > room) || this.edgesRead > MAX_EDGES_READ;
    await this.find(rows.map(({ far }) => far));
    return rows.flatMap(({ far, ...link }) => {
      const found = this.vertices.get(far);
      if (found && link.weight < 0)
        throw new DatabaseError("negative edge weight", 400, ERROR.negativeWeight);
      return found ? { ...link, ...found } : [];
    });
  }

  /** All of each vertex's links, for a search that would be wrong with only some. */
  async readAll(ids: string[], backwards = false): Promise<Map<string, Link[]>> {
    const links = groupBy(await this.read(ids, { backwards }), ({ near }) => near);
    if (this.isCut) throw new TooFarError(this.walkedFor);
    return new Map(ids.map((id) => [id, links.get(id) ?? []]));
  }

  private weightOf(writer: QueryWriter): string {
    if (!this.isWeighted) return "1";
    const weight = `e[${writer.bind("weight", this.traversal.weight)}]`;
    return `IS_NUMBER(${weight}) ? ${weight} : ${writer.bind("defaultWeight", this.traversal.defaultWeight)}`;
  }
}
