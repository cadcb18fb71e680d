import type { Json } from "@/lib/domain/json/exact-json";

// An execution plan as ArangoDB writes it. What a node has depends on its type and on the server's version.

export interface PlanVariable {
  id: number;
  name: string;
}

export interface PlanExpression {
  type?: string;
  name?: string;
  id?: number;
  value?: Json;
  raw?: Json;
  levels?: number;
  quantifier?: string;
  subNodes?: PlanExpression[];
}

export interface PlanIndex {
  name?: string;
  type: string;
  fields: (string | { name: string })[];
}

export interface PlanAssignment {
  outVariable: PlanVariable;
  inVariable?: PlanVariable;
  /** Of an aggregate: its function. */
  type?: string;
  /** In place of `inVariable`, where an index gives the values. */
  attribute?: string[];
  expression?: PlanExpression;
}

type VariableRole =
  | "in"
  | "out"
  | "inDoc"
  | "inKey"
  | "insert"
  | "update"
  | "expression"
  | "oldDoc"
  | "oldIndex"
  | "subqueryOut"
  | "vertexOut"
  | "edgeOut"
  | "pathOut"
  | "startIn"
  | "targetIn";

type Projection = string | string[] | { path: string[]; variable?: PlanVariable };

export interface PlanNode extends Partial<Record<`${VariableRole}Variable`, PlanVariable>> {
  id: number;
  type: string;
  dependencies?: number[];
  estimatedNrItems?: number;
  collection?: string;
  view?: string;
  expression?: PlanExpression;
  filter?: PlanExpression;
  condition?: PlanExpression;
  projections?: Projection[];
  filterProjections?: Projection[];
  indexes?: PlanIndex[] | { base?: PlanIndex[] };
  index?: PlanIndex;
  /** The loops that a join stands for. */
  indexInfos?: Omit<PlanNode, "id" | "type">[];
  /** Of a cluster's operation on one document: the type of node that it replaced, and the document's key. */
  mode?: string;
  key?: string;
  elements?: { inVariable: PlanVariable; ascending: boolean }[];
  groups?: PlanAssignment[];
  aggregates?: PlanAssignment[];
  aggregations?: PlanAssignment[];
  offset?: number;
  limit?: number;
  subquery?: { nodes: PlanNode[] };
  graph?: string | string[];
  edgeCollections?: string[];
  defaultDirection?: number;
  vertexId?: string;
  startVertexId?: string;
  targetVertexId?: string;
  shortestPathType?: string;
  options?: { minDepth?: number; maxDepth?: number };
}

export interface QueryPlan {
  nodes: PlanNode[];
  rules?: string[];
  collections?: { name: string; type: string }[];
  estimatedNrItems: number;
  isModificationQuery: boolean;
}

export interface PlannedWrite {
  /** INSERT, UPDATE, REPLACE, REMOVE or UPSERT; WRITE where the plan does not say which. */
  operation: string;
  collection: string;
}

export function writeOperationOf({ type, mode }: PlanNode): string | undefined {
  if (type === "MultipleRemoteModificationNode") return "INSERT";
  const plainType = type === "SingleRemoteOperationNode" ? mode : type;
  return /^(Insert|Update|Replace|Remove|Upsert)Node$/.exec(plainType ?? "")?.[1]?.toUpperCase();
}

function allNodes(nodes: PlanNode[]): PlanNode[] {
  return nodes.flatMap((node) => [node, ...allNodes(node.subquery?.nodes ?? [])]);
}

export function writesOf({ nodes, collections = [] }: QueryPlan): PlannedWrite[] {
  const writers = allNodes(nodes).filter(writeOperationOf);
  return collections
    .filter(({ type }) => type !== "read")
    .map(({ name }) => {
      const writer = writers.find(({ collection }) => collection === name);
      return { operation: (writer && writeOperationOf(writer)) ?? "WRITE", collection: name };
    });
}

export interface QueryWarning {
  code: number;
  message: string;
}

export interface Explanation {
  plan: QueryPlan;
  warnings: QueryWarning[];
}
