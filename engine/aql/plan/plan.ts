import type { Direction, PathSearchKind } from "@/aql-language/syntax-tree";
import type { CollectionInfo, IndexInfo, WriteOptions } from "@/engine/core/data-access";
import type { Term, Variable } from "./term";

export type FieldTest =
  | ("==" | "<" | "<=" | ">" | ">=" | "IN")
  | ("ALL" | "ANY" | "NONE" | "AT LEAST")
  | ("STARTS_WITH" | "LEVENSHTEIN_MATCH" | "IN_RANGE" | "LIKE");

/** A condition on an inverted index. A test has its field's number, and its other operands as `values`. */
export type SearchCondition =
  | { kind: "test"; name: FieldTest; field: number; values: Term[] }
  | { kind: "atLeast"; count: number; parts: SearchCondition[] }
  | { kind: "not"; part: SearchCondition };

/** One read of an index: values for its first fields, then bounds on the next. */
export interface IndexLookup {
  index: IndexInfo;
  /** With `isList`, the term gives an array, and each of its elements is looked up. */
  equal: { value: Term; isList: boolean }[];
  lower?: { value: Term; inclusive: boolean };
  upper?: { value: Term; inclusive: boolean };
  /** What an inverted index is read by instead. */
  search?: SearchCondition;
  /** The conditions that led to it. */
  conditions: Term[];
}

export interface CollectionLoop {
  kind: "collection";
  collection: CollectionInfo;
  out: Variable;
  hint: { names: string[]; forced: boolean; disabled: boolean };
  readsOwnWrites: boolean;
  /** Empty for a full scan. Several are read one after the other, each document once. */
  lookups: IndexLookup[];
  descending: boolean;
}

/** Holds for each edge or vertex of a path, or for the one at `position`. It sees that as `item`. */
export interface PathCondition {
  on: "edges" | "vertices";
  position?: number;
  item: Variable;
  condition: Term;
}

export interface GraphLoop {
  kind: "graph";
  search: PathSearchKind | undefined;
  graphName: string | undefined;
  edgeCollections: { collection: CollectionInfo; direction: Direction }[];
  /** Where set, vertices of other collections are not entered. */
  vertexCollections: Set<string> | undefined;
  origin: Term;
  target: Term | undefined;
  minDepth: number;
  maxDepth: number;
  order: "dfs" | "bfs" | "weighted";
  uniqueVertices: "none" | "path" | "global";
  uniqueEdges: "none" | "path";
  weightAttribute: string[];
  defaultWeight: number;
  vertex?: Variable;
  edge?: Variable;
  path?: Variable;
  prune?: Term;
  conditions: PathCondition[];
}

export interface Assignment {
  out: Variable;
  value: Term;
}

export interface Aggregate extends Assignment {
  name: string;
}

export interface Collect {
  kind: "collect";
  groups: Assignment[];
  aggregates: Aggregate[];
  into?: Assignment;
  isSorted: boolean;
}

export interface Sort {
  kind: "sort";
  keys: { value: Term; ascending: boolean }[];
  /** So many of the first keys are in order already. */
  presorted: number;
  /** No more rows than this are wanted. */
  limit: number;
}

export interface Window {
  kind: "window";
  /** Without it, the bounds count rows. */
  rangeValue?: Term;
  /** A string is an ISO 8601 duration. */
  preceding: number | string;
  following: number | string;
  aggregates: Aggregate[];
}

export interface Write {
  kind: "write";
  action: "insert" | "update" | "replace" | "remove";
  collection: string;
  /** The key or document to change, where that is not `document` itself. */
  selector?: Term;
  document: Term;
  /** Of an UPSERT: what to insert where the selector is null. */
  fallback?: Term;
  options: WriteOptions & { ignoreErrors: boolean; ignoreRevs: boolean; exclusive: boolean };
  old?: Variable;
  new?: Variable;
}

export interface Subquery {
  kind: "subquery";
  nodes: PlanNode[];
  out: Variable;
  /** In a branch of a conditional or logical operator, it runs only where this holds. */
  guard?: Term;
}

export interface Limit {
  kind: "limit";
  offset: number;
  count: number;
  fullCount: boolean;
}

export type PlanNode =
  | CollectionLoop
  | GraphLoop
  | ({ kind: "list" } & Assignment)
  | ({ kind: "calculation" } & Assignment)
  | { kind: "filter"; condition: Term }
  | Subquery
  | Sort
  | Limit
  | Collect
  | Window
  | Write
  | { kind: "return"; value: Term; distinct: boolean };

export type NodeOf<Kind extends PlanNode["kind"]> = Extract<PlanNode, { kind: Kind }>;

export interface Plan {
  nodes: PlanNode[];
  variables: Variable[];
  /** The names of the optimizer's rules that changed it. */
  rules: string[];
}
