import { quoteName } from "../language/quote-name";
import { ExpressionWriter, isTemporary } from "./expression-writer";
import type { PlanIndex, PlanNode, QueryPlan } from "./plan";
import { isGraphNode, writeStatement } from "./write-statement";

/** An entry of a profiled query's `stats.nodes`. `runtime` includes that of the nodes before it. */
export interface NodeProfile {
  id: number;
  items: number;
  runtime: number;
}

export interface PlanStep {
  id: number;
  /** A loop or subquery holds the deeper steps that follow it. */
  depth: number;
  statement: string;
  estimatedRows?: number;
  /** Such as "persistent index on country". */
  indexes: string[];
  /** The collection, if it is read without an index, and the attributes by which it is then filtered. */
  fullScan?: { collection: string; filteredBy: string[] };
  rows?: number;
  seconds?: number;
}

function describeIndex({ type, fields }: PlanIndex): string {
  const names = fields.map((field) => (typeof field === "string" ? field : field.name));
  return `${type} index on ${names.join(", ")}`;
}

function indexesOf(node: PlanNode): string[] {
  const { indexes, indexInfos } = node;
  const listed = Array.isArray(indexes) ? indexes : (indexes?.base ?? []);
  const single = (indexInfos ?? [node]).flatMap(({ index }) => index ?? []);
  return [...new Set([...listed, ...single].map(describeIndex))];
}

function isLoop(node: PlanNode): boolean {
  return isGraphNode(node) || /^(Enumerate|IndexNode|Join)/.test(node.type);
}

/** Since 3.12 a loop may hand on single attributes, each in a variable of its own. */
function defineProjections(node: Omit<PlanNode, "id" | "type">, writer: ExpressionWriter): void {
  for (const projection of [...(node.projections ?? []), ...(node.filterProjections ?? [])]) {
    if (typeof projection === "string" || Array.isArray(projection) || !projection.variable) continue;
    const path = [writer.variable(node.outVariable), ...projection.path.map(quoteName)];
    writer.define(projection.variable, path.join("."));
  }
}

function ownSeconds(node: PlanNode, profiles: Map<number, NodeProfile>): number | undefined {
  const profile = profiles.get(node.id);
  const before = node.dependencies?.reduce((sum, id) => sum + (profiles.get(id)?.runtime ?? 0), 0) ?? 0;
  return profile && Math.max(0, profile.runtime - before);
}

function comparedAttributes(variable: string, statements: string[]): string[] {
  const conditions = statements.flatMap((statement) => statement.split(/(?:^| )FILTER /).slice(1)).join(" ");
  const comparisons = conditions.matchAll(/(?<![\w.(])([#\w]+)\.([\w.]+) (?:==|<=?|>=?|IN) /g);
  return [...new Set([...comparisons].flatMap(([, owner, path]) => (owner === variable ? [path!] : [])))];
}

/** The plan in the order in which rows flow through it, without the nodes that only carry values along. */
export function planSteps(plan: QueryPlan, nodeProfiles: NodeProfile[] = []): PlanStep[] {
  const writer = new ExpressionWriter();
  const profiles = new Map(nodeProfiles.map((profile) => [profile.id, profile]));
  const all: { node: PlanNode; step: PlanStep }[] = [];

  function visit(nodes: PlanNode[], base: number): void {
    const bases = [base];
    let depth = base;
    for (const node of nodes) {
      // These wait for every row of the loops before them, so they stand outside those.
      if (node.type === "SortNode" || node.type === "CollectNode") depth = bases.at(-1)!;
      // A document that is read late gets a new variable, but keeps its name here.
      if (node.oldDocVariable && node.outVariable) {
        writer.define(node.outVariable, writer.variable(node.oldDocVariable));
      }
      for (const loop of node.indexInfos ?? [node]) defineProjections(loop, writer);
      const step = {
        id: node.id,
        depth,
        statement: writeStatement(node, writer),
        estimatedRows: node.estimatedNrItems,
        indexes: indexesOf(node),
        rows: profiles.get(node.id)?.items,
        seconds: ownSeconds(node, profiles),
      };
      all.push({ node, step });
      if (
        node.type === "CalculationNode" &&
        node.expression &&
        node.outVariable &&
        isTemporary(node.outVariable)
      ) {
        writer.define(node.outVariable, node.expression);
      }
      if (node.subquery) visit(node.subquery.nodes, depth + 1);
      else if (node.type === "SubqueryStartNode") bases.push(++depth);
      else if (node.type === "SubqueryEndNode") depth = bases.pop()! - 1;
      else if (isLoop(node)) depth++;
    }
  }
  visit(plan.nodes, 0);

  const statements = all.map(({ step }) => step.statement);
  let hiddenSeconds = 0;
  return all.flatMap(({ node, step }) => {
    const isInlined = node.type === "CalculationNode" && writer.inlined.has(node.outVariable?.id ?? -1);
    hiddenSeconds += step.seconds ?? 0;
    if (isInlined || node.type === "SingletonNode") return [];
    if (step.seconds !== undefined) [step.seconds, hiddenSeconds] = [hiddenSeconds, 0];
    if (node.type === "EnumerateCollectionNode") {
      const filteredBy = comparedAttributes(writer.variable(node.outVariable), statements);
      step.fullScan = { collection: node.collection ?? "", filteredBy };
    }
    return [step];
  });
}
