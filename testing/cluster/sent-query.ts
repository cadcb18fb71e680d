import { parseQuery } from "@/aql-language/parse-query";
import type * as Tree from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";

/** A query that the stand-in reads and rewrites. */
export class SentQuery {
  readonly tree: Tree.Query;
  readonly nodes: Tree.SyntaxNode[];

  constructor(
    readonly text: string,
    private readonly values: Record<string, unknown>,
  ) {
    this.tree = parseQuery(text);
    this.nodes = [...descendants(this.tree)];
  }

  /** Without the values that a rewritten query no longer uses, which the engine would refuse. */
  get request() {
    const used = new Set(this.nodes.map((node) => node.kind === "parameter" && node.name));
    const bindVars = Object.fromEntries(Object.entries(this.values).filter(([name]) => used.has(name)));
    return { query: this.text, bindVars };
  }

  textOf({ start, end }: Tree.Span): string {
    return this.text.slice(start, end);
  }

  nameOf(node: Tree.Name | Tree.Parameter): string {
    return node.kind === "name" ? node.name : String(this.values[node.name]);
  }

  /** The spans must not overlap. */
  edited(edits: (Tree.Span & { text: string })[], values = {}): SentQuery {
    if (edits.length === 0) return this;
    const text = edits
      .toSorted((a, b) => b.start - a.start)
      .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), this.text);
    return new SentQuery(text, { ...this.values, ...values });
  }
}
