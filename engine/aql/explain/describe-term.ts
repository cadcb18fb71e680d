import type { ValueObject } from "@/engine/core/value";
import { NO_COUNT, NO_FILTER, isPathInto, reference, type Term } from "../plan/term";
import { checkWeight } from "../values/check-weight";
import { binaryNode, branch, callNode, NO_OP, quantifierNode, unaryNode } from "./expression-nodes";

/** A term as ArangoDB writes an expression in a plan. */
export function describeTerm(term: Term): ValueObject {
  const operands = term.operands.map(describeTerm);
  const [first, second, third] = operands as [ValueObject, ValueObject, ValueObject];
  switch (term.kind) {
    case "constant": {
      const { value } = term;
      checkWeight(value);
      if (typeof value !== "object" || value === null) return { type: "value", value };
      return { type: Array.isArray(value) ? "array" : "object", raw: value };
    }
    case "variable":
      return { type: "reference", name: term.variable.name, id: term.variable.id };
    case "attribute":
      return branch("attribute access", operands, { name: term.name });
    case "element":
      return branch("indexed access", operands);
    case "array":
      return branch("array", operands);
    case "object":
      return branch("object", objectElements(operands));
    case "call":
      return callNode(term.name, operands);
    case "unary":
      return unaryNode(term.operator, operands);
    case "binary":
      return binaryNode(term.operator, operands);
    case "quantified":
      return binaryNode(term.operator, [first, second], quantifierNode(term.quantifier, third));
    case "conditional":
      return branch("ternary", operands);
    default: {
      const { id, name } = term.current;
      const iterator = branch("iterator", [{ type: "variable", id, name }, first]);
      const element = describeTerm(reference(term.current));
      const filter = term.operands[1] === NO_FILTER ? NO_OP : second;
      if (term.kind === "arrayTest") {
        const test = branch("array filter", [quantifierNode(term.quantifier, third), filter]);
        return branch("expansion", [iterator, element, test, NO_OP, NO_OP], { levels: 1, booleanize: true });
      }
      const [, , , count, projection] = term.operands;
      const limit = count === NO_COUNT ? NO_OP : branch("array limit", operands.slice(2, 4));
      // Steps that only go into the element follow the brackets; anything else stands inside them.
      const [rest, inline] = isPathInto(projection, term.current)
        ? [operands[4]!, NO_OP]
        : [element, operands[4]!];
      return branch("expansion", [iterator, rest, filter, limit, inline], { levels: term.levels });
    }
  }
}

function objectElements(namesAndValues: ValueObject[]): ValueObject[] {
  return namesAndValues.flatMap((name, at): ValueObject[] => {
    if (at % 2 === 1) return [];
    const value = namesAndValues[at + 1]!;
    if (typeof name.value === "string") return [branch("object element", [value], { name: name.value })];
    return [branch("calculated object element", [name, value])];
  });
}
