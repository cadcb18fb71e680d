import type { StoredDocument, Value, ValueObject } from "./value";

// The boundary between AQL and the catalogue. Every iterable here is lazy and may be left paused across
// an `await`, or abandoned, while other reads and writes go on.

export type AccessMode = "read" | "write" | "exclusive";

export interface IndexInfo {
  id: string;
  name: string;
  type: string;
  fields: string[];
  unique: boolean;
  sparse: boolean;
  /** The fields on which an inverted index serves a FILTER, by their number in it. */
  searchableFields?: string[];
}

export interface CollectionInfo {
  id: string;
  schema: ValueObject | null;
  name: string;
  type: "document" | "edge";
  indexes: IndexInfo[];
}

interface GraphInfo {
  edgeDefinitions: { collection: string; from: string[]; to: string[] }[];
  orphanCollections: string[];
}

/** What the planner may know of one database. */
export interface QueryCatalogue {
  databaseName: string;
  userName: string | null;
  collection(name: string): CollectionInfo | undefined;
  collectionNames(): string[];
  graph(name: string): GraphInfo | undefined;
  analyzer(name: string): { tokenize(text: string): string[] } | undefined;
  /** For the planner's estimates. */
  estimatedCount(collection: string): number;
}

/** An edge as the edge index knows it. `document` reads and parses the body, so call it only when needed. */
export interface EdgeEntry {
  key: string;
  from: string;
  to: string;
  document(): StoredDocument;
}

export interface IndexBound {
  value: Value;
  inclusive: boolean;
}

/** Values for an index's first fields, then optional bounds on the next field, in AQL's order of values. */
export interface IndexRange {
  equal: Value[];
  lower?: IndexBound;
  upper?: IndexBound;
  descending?: boolean;
}

export interface WriteOptions {
  overwriteMode?: "conflict" | "ignore" | "update" | "replace";
  /** The write fails with error 1200 unless the document has this revision. */
  expectedRevision?: string;
  keepNull?: boolean;
  mergeObjects?: boolean;
  versionAttribute?: string;
  waitForSync?: boolean;
  skipValidation?: boolean;
  /** The document comes from a dump: it keeps its key and revision, and no schema or computed value applies. */
  isRestore?: boolean;
}

/** `new` is null after a removal or an ignored insert; `old` is null where there was no document. */
export interface WriteOutcome {
  old: StoredDocument | null;
  new: StoredDocument | null;
}

/** The terms of an inverted index with their documents' keys, as positions. */
export interface InvertedIndexAccess {
  positions(range: { low: string; high: string }): Iterable<string>;
  first(range: { low: string; high: string }): string | undefined;
  positionsOf(document: StoredDocument): string[];
  /** Those of every document. */
  keys(): Iterable<string>;
  get(key: string): StoredDocument | undefined;
}

/** One collection, as one transaction sees it. A write that throws has changed nothing. */
export interface CollectionAccess {
  count(): number;
  get(key: string): StoredDocument | undefined;
  has(key: string): boolean;
  /** Documents in byte order of `_key`, beginning at `startKey` (included) if given. */
  scan(options?: { startKey?: string; descending?: boolean }): Iterable<StoredDocument>;
  /** `withBodies` hints that `document()` will be called on most entries. */
  edges(side: "_from" | "_to", vertexId: string, withBodies: boolean): Iterable<EdgeEntry>;
  /**
   * Documents in the order of a "persistent" index's fields, then of `_key`. A sparse index lacks documents
   * with null in any field. A `[*]` field has an entry for each distinct element, so a range may repeat a document.
   */
  lookup(indexId: string, range: IndexRange): Iterable<StoredDocument>;
  invertedIndex(indexId: string): InvertedIndexAccess;
  insert(document: Value, options: WriteOptions): WriteOutcome;
  update(key: string, patch: ValueObject, options: WriteOptions): WriteOutcome;
  replace(key: string, document: ValueObject, options: WriteOptions): WriteOutcome;
  remove(key: string, options: WriteOptions): WriteOutcome;
}

/** One database, as one user sees it in one transaction. */
export interface QueryData {
  /**
   * Throws if the collection is unknown (1203), forbidden (11) or not declared for writing (1652).
   * In mode "read" the query's own writes stay unseen, so that a scan never meets them; the other modes see them.
   */
  collection(name: string, mode: AccessMode): CollectionAccess;
}
