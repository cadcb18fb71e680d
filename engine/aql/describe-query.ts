import type { Name, SyntaxNode } from "@/aql-language/syntax-tree";
import { children, descendants } from "@/aql-language/walk";
import type { ValueObject } from "@/engine/core/value";
import { aqlError } from "./errors";
import { binaryNode, branch, callNode, NO_OP, quantifierNode, unaryNode } from "./explain/expression-nodes";
import { readQuery } from "./read-query";

const IMPLIED_VARIABLES = ["CURRENT", "OLD", "NEW"];

const TYPES: Partial<Record<SyntaxNode["kind"], string>> = {
  query: "root",
  conditional: "ternary",
  sortKey: "sort element",
  assignment: "assign",
  binding: "assign",
  element: "indexed access",
  arrayTest: "array filter",
};

/** What can be told from a query's text alone: the reply to `POST /_api/query`. */
export function describeQuery(text: string): ValueObject {
  const { tree, parameters } = readQuery(text);
  const declarations = new Set([...descendants(tree)].flatMap(declaredBy));
  const variables = [...new Set([...declarations].map(({ name }) => name))];
  const collections = new Set<string>();

  function describeName(node: Name): ValueObject {
    const { name } = node;
    const id = variables.indexOf(name);
    if (id >= 0) return { type: declarations.has(node) ? "variable" : "reference", name, id };
    if (IMPLIED_VARIABLES.includes(name)) return { type: "reference", name: `$${name}` };
    collections.add(name);
    return { type: "collection", name };
  }

  function describe(node: SyntaxNode): ValueObject {
    const parts = (except?: SyntaxNode): ValueObject[] =>
      children(node)
        .filter((part) => part !== except)
        .map(describe);
    switch (node.kind) {
      case "literal":
        return { type: "value", value: node.value };
      case "name":
        return describeName(node);
      case "parameter":
        return { type: node.name.startsWith("@") ? "datasource parameter" : "parameter", name: node.name };
      case "call":
        return callNode(node.name, parts());
      case "unary":
        return unaryNode(node.operator, parts());
      case "binary":
        return binaryNode(
          node.operator,
          parts(node.quantifier),
          node.quantifier && describe(node.quantifier),
        );
      case "quantifier":
        return quantifierNode(node.type, parts()[0]!);
      case "entry":
        if (node.computed || node.key.kind !== "name") return branch("calculated object element", parts());
        return branch("object element", [describe(node.value ?? node.key)], { name: node.key.name });
      case "attribute":
        return node.name.kind === "name"
          ? branch("attribute access", [], { name: node.name.name })
          : branch("bound attribute access", parts());
      case "access":
        return parts().reduce((base, step) => ({
          ...step,
          subNodes: [base, ...(step.subNodes as ValueObject[])],
        }));
      case "for":
        return branch("for", node.options ? parts() : [...parts(), NO_OP]);
      case "limit":
        return branch("limit", node.offset ? parts() : [{ type: "value", value: 0 }, ...parts()]);
      case "graphFor":
        return node.graph?.kind === "name"
          ? branch("traversal", [...parts(node.graph), { type: "value", value: node.graph.name }])
          : branch("traversal", parts());
      default:
        return branch(TYPES[node.kind] ?? node.kind, parts());
    }
  }

  try {
    const ast = [describe(tree)];
    return { parsed: true, collections: [...collections], bindVars: [...parameters], ast, warnings: [] };
  } catch (error) {
    throw error instanceof RangeError ? aqlError("tooMuchNesting", "too much nesting") : error;
  }
}

function declaredBy(node: SyntaxNode): Name[] {
  const names = (...parts: (SyntaxNode | undefined)[]): Name[] =>
    parts.filter((part) => part?.kind === "name");
  if (node.kind === "for" || node.kind === "binding" || node.kind === "part") return names(node.target);
  if (node.kind === "graphFor") return names(...node.variables, node.pruneVariable);
  if (node.kind === "collect") return names(node.countInto, node.into);
  return node.kind === "assignment" ? [node.variable] : [];
}
