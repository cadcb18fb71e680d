import type * as Tree from "@/aql-language/syntax-tree";

export type BindValues = Record<string, unknown>;

/** Of a literal or a parameter; undefined for anything that is computed. */
export function valueOf(node: Tree.Expression | undefined, bindValues: BindValues): unknown {
  if (node?.kind === "parameter") return bindValues[node.name];
  return node?.kind === "literal" ? node.value : undefined;
}
