import type { Query } from "@/lib/domain/aql/aql";
import { groupBy } from "@/lib/domain/collections/group-by";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import type { Json } from "@/lib/domain/json/exact-json";
import type { Leg } from "@/lib/domain/patterns/legs";
import { samePart, type Part, type Pattern, type PatternNode } from "@/lib/domain/patterns/pattern";
import { PatternWriter } from "@/lib/domain/patterns/pattern-writer";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";

/** A vertex or edge, with the value that it is grouped by. */
export type ItemRow = [id: string, value?: Json];
type EdgeRow = [near: string, far: string, ...edge: ItemRow];

const IDS_PER_QUERY = 5000;
const ROWS_PER_BATCH = 10_000;

function* slices(ids: string[]): Generator<string[]> {
  for (let at = 0; at < ids.length; at += IDS_PER_QUERY) yield ids.slice(at, at + IDS_PER_QUERY);
}

/** The queries of a search. The database tests every condition, and sends only ids. */
export class PatternReader {
  constructor(
    private readonly db: Connection,
    private readonly pattern: Pattern,
    private readonly signal: AbortSignal,
  ) {}

  /** The vertices that meet a node's own conditions: all, or the first `limit` of each collection. */
  async *vertices(node: number, limit?: number): AsyncGenerator<ItemRow[]> {
    const wanted = this.pattern.nodes[node]!;
    for (const collection of wanted.collections) {
      const writer = new PatternWriter();
      const most = limit !== undefined && `LIMIT ${writer.bind("limit", limit)}`;
      const row = this.item(writer, "v", { node });
      yield* this.rows(writer.finish(...writer.vertices("v", collection, wanted), most, `RETURN [${row}]`));
    }
  }

  /** Those among `ids` that exist and meet a node's own conditions. */
  verticesAmong(node: number, ids: string[]): Promise<ItemRow[]> {
    return this.among(this.pattern.nodes[node]!, ids, (writer) => this.item(writer, "v", { node }));
  }

  async existing(collections: string[], ids: string[]): Promise<Set<string>> {
    return new Set((await this.among({ collections, where: [] }, ids, () => "v._id")).map(([id]) => id));
  }

  /** A leg's edges at these vertices, without loops. With `ends`, only those that lead to one of them. */
  async *edges({ step, direction, owner }: Leg, ids: string[], ends?: string[]): AsyncGenerator<EdgeRow[]> {
    const sides = [direction !== "inbound" && ["_from", "_to"], direction !== "outbound" && ["_to", "_from"]];
    for (const [near, far] of sides.filter((side) => side !== false)) {
      for (const some of slices(ids)) {
        const writer = new PatternWriter();
        const query = writer.finish(
          `FOR e IN ${writer.bind("@edges", step.edges)}`,
          `FILTER e.${near} IN ${writer.bind("ids", some)}`,
          ends && `FILTER e.${far} IN ${writer.bind("ends", ends)}`,
          "FILTER e._from != e._to",
          ...writer.filters("e", step.where),
          `RETURN [e.${near}, e.${far}, ${this.item(writer, "e", { node: owner, edges: true })}]`,
        );
        yield* this.rows<EdgeRow>(query);
      }
    }
  }

  private async among(
    node: PatternNode,
    ids: string[],
    row: (writer: PatternWriter) => string,
  ): Promise<ItemRow[]> {
    const groups = groupBy(ids, collectionOf);
    const found: ItemRow[][] = [];
    for (const collection of node.collections) {
      for (const some of slices(groups.get(collection) ?? [])) {
        const writer = new PatternWriter();
        const query = writer.finish(
          ...writer.vertices("v", collection, node, some),
          `RETURN [${row(writer)}]`,
        );
        for await (const rows of this.rows<ItemRow>(query)) found.push(rows);
      }
    }
    return found.flat();
  }

  private item(writer: PatternWriter, variable: string, part: Part): string {
    const { view } = this.pattern;
    const isGrouped = view.kind === "groups" && samePart(view.by, part) && view.path.length > 0;
    return `${variable}._id${isGrouped ? `, ${writer.attribute(variable, view.path)}` : ""}`;
  }

  private rows<Row>(query: Query): AsyncGenerator<Row[]> {
    return streamRows<Row>(this.db, query, ROWS_PER_BATCH, this.signal);
  }
}
