import type { CollectionName, Parameter } from "@/aql-language/syntax-tree";
import type { AccessMode, CollectionInfo, QueryCatalogue } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { getAttribute, type Value, type ValueObject } from "@/engine/core/value";
import { aqlError } from "../errors";
import type { Budget } from "../execute/budget";
import { compileTerm } from "../execute/compile-term";
import { checkWeight } from "../values/check-weight";
import type { PlanNode } from "./plan";
import { Scope } from "./scope";
import { constant, isVolatile, readsData, someTerm, type Term, type Variable } from "./term";

/** ArangoDB's limit. */
const MAX_NODES = 4000;

/** The state of turning one syntax tree into plan nodes. */
export class Planning {
  readonly variables: Variable[] = [];
  readonly collections = new Map<string, AccessMode>();
  readonly written = new Set<string>();
  /** The bind parameters that get their values only when the plan runs. */
  readonly openParameters = new Map<string, Variable>();
  nodes: PlanNode[] = [];
  scope = new Scope();
  private nodeCount = 0;

  constructor(
    readonly catalogue: QueryCatalogue,
    private readonly bindValues: ValueObject,
    readonly budget: Budget,
  ) {}

  add(node: PlanNode): void {
    if (++this.nodeCount > MAX_NODES)
      throw aqlError("tooMuchNesting", `too much nesting or too many objects: over ${MAX_NODES} operations`);
    this.nodes.push(node);
  }

  /** A variable that no name in the query leads to. */
  temporary(name = String(this.variables.length)): Variable {
    const variable = { id: this.variables.length, name };
    this.variables.push(variable);
    return variable;
  }

  declare(name: string): Variable {
    return this.scope.declare(this.temporary(name));
  }

  /** Adds a subquery of the nodes that `plan` adds, and returns the variable that holds its result. */
  subquery(plan: () => void, guard?: Term, out = this.temporary()): Variable {
    const { nodes: outerNodes, scope: outerScope } = this;
    const nodes = (this.nodes = []);
    this.scope = new Scope(outerScope);
    plan();
    this.nodes = outerNodes;
    this.scope = outerScope;
    this.add({ kind: "subquery", nodes, out, guard });
    return out;
  }

  parameter({ name }: Parameter): Value {
    return getAttribute(this.bindValues, name)!;
  }

  /** The name of a collection or graph. */
  nameOf(node: CollectionName): string {
    if (node.kind === "name") return node.name;
    const value = this.parameter(node);
    if (typeof value !== "string" || value === "") throw wrongParameterType(node);
    return value;
  }

  findCollection(name: string): CollectionInfo {
    const collection = this.catalogue.collection(name);
    if (collection) return collection;
    throw new EngineError(ERRORS.collectionNotFound, `${ERRORS.collectionNotFound.message}: ${name}`);
  }

  useCollection(name: string, mode: AccessMode = "read"): CollectionInfo {
    const collection = this.findCollection(name);
    if (this.written.has(name)) this.refuseAfterWrite(`collection '${name}'`);
    if (mode !== "read" || !this.collections.has(name)) this.collections.set(name, mode);
    return collection;
  }

  refuseAfterWrite(reader: string): void {
    if (this.written.size > 0)
      throw aqlError("accessAfterModification", `access after data-modification by ${reader}`);
  }

  /** The term's value, if its operands are constants and it is the same each time; else the term. */
  fold(term: Term): Term {
    if (!term.operands.every(({ kind }) => kind === "constant")) return term;
    if (term.kind === "call" && (isVolatile(term) || readsData(term) || term.name === "NOEVAL")) return term;
    // A loop counts through a range without building it.
    if (term.kind === "binary" && term.operator === "..") return term;
    const value = this.evaluate(term);
    if (term.kind === "call") this.budget.hold(checkWeight(value));
    return constant(value);
  }

  /** Undefined where the value is not known before the query runs. */
  constantOf(term: Term): Value | undefined {
    const isOpen = someTerm(term, (part) => part.kind === "variable" || readsData(part));
    return isOpen || isVolatile(term) ? undefined : this.evaluate(term);
  }

  private evaluate(term: Term): Value {
    const functions = this.budget.functionContext(this.catalogue, NO_DATA);
    return compileTerm(term, { frame: [], budget: this.budget, functions })();
  }
}

export const NO_DATA = {
  collection(): never {
    throw new Error("No document may be read while a query is planned");
  },
};

export function wrongParameterType({ name }: Parameter): EngineError {
  return aqlError("parameterType", `bind parameter '${name}' has an invalid value or type`);
}
