import type { AccessMode, QueryCatalogue } from "@/engine/core/data-access";
import type { Value, ValueObject } from "@/engine/core/value";
import type { NodeProfile } from "../execute/run";
import type { NodeOf, Plan, PlanNode, Subquery } from "../plan/plan";
import { reference, type Term, type Variable } from "../plan/term";
import { describeNode, describeVariable } from "./describe-node";
import { estimateRows } from "./estimate-rows";

/** A plan as ArangoDB writes it: one flat list of nodes, each of which depends on the one before. */
export class PlanDescription {
  /** A profiled query's `stats.nodes`. */
  readonly nodeProfiles: ValueObject[] = [];
  private readonly nodes: ValueObject[] = [];
  private readonly variables: Variable[];
  private rows = 1;
  private cost = 0;
  private latest: NodeProfile = { calls: 1, items: 1, runtime: 0 };
  /** The time spent before the subquery that is being described. */
  private runtimeBefore = 0;

  constructor(
    private readonly plan: Plan,
    private readonly catalogue: QueryCatalogue,
    private readonly profiles?: Map<PlanNode, NodeProfile>,
  ) {
    this.variables = [...plan.variables];
    this.add({ type: "SingletonNode" });
    for (const node of plan.nodes) this.addNode(node);
  }

  toValue(collections: Map<string, AccessMode>): ValueObject {
    return {
      nodes: this.nodes,
      rules: this.plan.rules,
      asyncPrefetchNodes: 0,
      estimatedCost: this.cost,
      estimatedNrItems: this.rows,
      collections: [...collections].map(([name, type]) => ({ name, type })),
      variables: this.variables.map(describeVariable),
      isModificationQuery: [...collections.values()].some((mode) => mode !== "read"),
    };
  }

  private addNode(node: PlanNode): void {
    if (node.kind === "subquery") return this.addSubquery(node);
    const described = describeNode(node.kind === "return" ? this.returned(node) : node, (term) =>
      describeVariable(this.input(term)),
    );
    this.rows = Math.min(Math.ceil(estimateRows(node, this.rows, this.catalogue)), Number.MAX_SAFE_INTEGER);
    this.add(described, node);
  }

  private addSubquery(node: Subquery): void {
    const { rows, runtimeBefore } = this;
    const outVariable = describeVariable(node.out);
    this.add({ type: "SubqueryStartNode", subqueryOutVariable: outVariable });
    if (node.guard) this.add({ type: "FilterNode", inVariable: describeVariable(this.input(node.guard)) });
    this.runtimeBefore = this.latest.runtime;
    let inVariable: ValueObject | undefined;
    for (const inner of node.nodes) {
      if (inner.kind === "return") inVariable = describeVariable(this.input(this.returned(inner).value));
      else this.addNode(inner);
    }
    [this.rows, this.runtimeBefore] = [rows, runtimeBefore];
    this.add({ type: "SubqueryEndNode", inVariable, outVariable }, node);
  }

  /** RETURN DISTINCT is a COLLECT followed by a plain RETURN. */
  private returned(node: NodeOf<"return">): NodeOf<"return"> {
    if (!node.distinct) return node;
    const inVariable = describeVariable(this.input(node.value));
    const out = this.temporary();
    const groups = [{ inVariable, outVariable: describeVariable(out) }];
    this.add({ type: "CollectNode", groups, aggregates: [], collectOptions: { method: "distinct" } }, node);
    return { ...node, value: reference(out), distinct: false };
  }

  private input(value: Term): Variable {
    if (value.kind === "variable") return value.variable;
    const out = this.temporary();
    this.addNode({ kind: "calculation", out, value });
    return out;
  }

  private temporary(): Variable {
    const id = this.variables.length;
    this.variables.push({ id, name: String(id) });
    return this.variables[id]!;
  }

  /** A node with no `source` is part of the work of a later one, which also has its time. */
  private add(fields: Record<string, Value | undefined>, source?: PlanNode): void {
    const id = this.nodes.length + 1;
    const present = Object.entries(fields).filter(([, value]) => value !== undefined);
    this.cost += this.rows;
    const place = {
      id,
      dependencies: id > 1 ? [id - 1] : [],
      estimatedCost: this.cost,
      estimatedNrItems: this.rows,
    };
    this.nodes.push({ ...(Object.fromEntries(present) as ValueObject), ...place });
    const before = this.latest;
    const measured = source && this.profiles?.get(source);
    if (measured)
      this.latest = { ...measured, runtime: Math.max(this.runtimeBefore + measured.runtime, before.runtime) };
    const filtered = source?.kind === "filter" ? before.items - this.latest.items : 0;
    this.nodeProfiles.push({ id, ...this.latest, filtered, fetching: before.runtime, parallel: 0 });
  }
}
