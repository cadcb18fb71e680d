import type { EdgeEntry, IndexRange, InvertedIndexAccess } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson } from "@/engine/core/json";
import type { StoredDocument } from "@/engine/core/value";
import { readRange } from "@/engine/storage/read-range";
import {
  type Entry,
  EVERYTHING,
  type Ordering,
  type Range,
  type Rows,
  SEPARATOR,
} from "@/engine/storage/rows";
import type { Collection } from "./collection";
import { positionRange } from "./orderings";

/** The reading half of `CollectionAccess`. */
export class DocumentReader {
  protected readonly idPrefix: string;

  constructor(
    readonly collection: Collection,
    protected readonly rows: Rows,
  ) {
    this.idPrefix = `${collection.name}/`;
  }

  count(): number {
    return this.rows.count();
  }

  get(key: string): StoredDocument | undefined {
    const body = this.rows.get(key);
    return body === undefined ? undefined : this.parse(body);
  }

  has(key: string): boolean {
    return this.rows.has(key);
  }

  scan({ startKey, descending }: { startKey?: string; descending?: boolean } = {}): Iterable<StoredDocument> {
    const range = { ...EVERYTHING, descending };
    if (startKey !== undefined && descending) range.high = startKey + SEPARATOR;
    else if (startKey !== undefined) range.low = startKey;
    return this.read(undefined, range);
  }

  lookup(indexId: string, range: IndexRange): Iterable<StoredDocument> {
    return this.read(this.orderingOf(indexId), positionRange(range));
  }

  invertedIndex(indexId: string): InvertedIndexAccess {
    const [{ rows }, ordering] = [this, this.orderingOf(indexId)];
    const positionOf = ({ position }: Entry): string => position;
    return {
      positions: (range) => readRange(rows, ordering, range, false, positionOf),
      first: (range) => rows.page(ordering, range, 1, false)[0]?.position,
      positionsOf: (document) => ordering.positions(document),
      keys: () => readRange(rows, undefined, EVERYTHING, false, positionOf),
      get: (key) => this.get(key),
    };
  }

  edges(side: "_from" | "_to", vertexId: string, withBodies: boolean): Iterable<EdgeEntry> {
    const ordering = this.collection.edgeOrderings?.[side];
    if (!ordering) throw new EngineError(ERRORS.collectionTypeInvalid);
    if (vertexId.includes(SEPARATOR)) return [];
    const low = vertexId + SEPARATOR;
    // The far end begins with a collection's name, which may hold any character.
    const range = { low, high: `${vertexId}\x02` };
    return readRange(this.rows, ordering, range, withBodies, ({ position, body }) => {
      const split = position.indexOf(SEPARATOR, low.length);
      const far = position.slice(low.length, split);
      const key = position.slice(split + 1);
      return side === "_from"
        ? new Edge(this, key, vertexId, far, body)
        : new Edge(this, key, far, vertexId, body);
    });
  }

  parse(body: string): StoredDocument {
    const document = parseJson(body) as StoredDocument;
    // The stored id is out of date once the collection has been renamed.
    if (!document._id.startsWith(this.idPrefix)) document._id = this.idPrefix + document._key;
    return document;
  }

  private orderingOf(indexId: string): Ordering {
    const ordering = this.collection.orderings.get(Number(indexId));
    if (!ordering) throw new EngineError(ERRORS.indexNotFound);
    return ordering;
  }

  private read(ordering: Ordering | undefined, range: Range): Iterable<StoredDocument> {
    return readRange(this.rows, ordering, range, true, (entry: Entry) => this.parse(entry.body!));
  }
}

class Edge implements EdgeEntry {
  constructor(
    private readonly reader: DocumentReader,
    readonly key: string,
    readonly from: string,
    readonly to: string,
    private readonly body: string | undefined,
  ) {}

  document(): StoredDocument {
    const document = this.body === undefined ? this.reader.get(this.key) : this.reader.parse(this.body);
    if (!document) throw new EngineError(ERRORS.documentNotFound);
    return document;
  }
}
