import { allNodes, termsOf } from "./node-facts";
import type { PlanNode } from "./plan";
import type { Term, Variable } from "./term";

/** Which variables some nodes read, and which attributes of them. */
export class Usage {
  private readonly attributes = new Map<Variable, Set<string> | "whole">();

  constructor(nodes: PlanNode[] = []) {
    this.addNodes(nodes);
  }

  addNodes(nodes: PlanNode[]): void {
    for (const node of allNodes(nodes)) for (const term of termsOf(node)) this.add(term);
  }

  add(term: Term): void {
    const [base] = term.operands;
    if (term.kind === "attribute" && base?.kind === "variable") {
      const known = this.attributes.get(base.variable) ?? new Set();
      if (known !== "whole") this.attributes.set(base.variable, known.add(term.name));
    } else if (term.kind === "variable") {
      this.attributes.set(term.variable, "whole");
    } else {
      for (const operand of term.operands) this.add(operand);
    }
  }

  reads(variable: Variable | undefined, attribute?: string): boolean {
    const known = variable && this.attributes.get(variable);
    return known !== undefined && (known === "whole" || attribute === undefined || known.has(attribute));
  }

  /** Also true where the variable is not read at all. */
  readsOnly(variable: Variable | undefined, attributes: string[]): boolean {
    const known = (variable && this.attributes.get(variable)) ?? [];
    return known !== "whole" && [...known].every((name) => attributes.includes(name));
  }
}
