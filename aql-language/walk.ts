import type { SyntaxNode } from "./syntax-tree";

/** The nodes directly below `node`, in the order of the text. */
export function children(node: SyntaxNode): SyntaxNode[] {
  const fields: unknown[] = Object.values(node).flat();
  return fields
    .filter((field): field is SyntaxNode => typeof field === "object" && field !== null)
    .sort((a, b) => a.start - b.start);
}

/** `root` and every node below it, parents first, in the order of the text. */
export function* descendants(root: SyntaxNode): Generator<SyntaxNode> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of children(node).reverse()) pending.push(child);
  }
}
