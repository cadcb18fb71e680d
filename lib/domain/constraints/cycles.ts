/** Edges that all lie on cycles through one another, with one of those cycles as an example. */
export interface Tangle {
  edges: number;
  /** The vertices along the example, with the first again at the end. */
  path: string[];
}

/** A directed graph with numbered vertices, which takes a few numbers for each edge. */
export class CycleFinder {
  private readonly numbers = new Map<string, number>();
  private readonly ids: string[] = [];
  /** By vertex, its last edge; by edge, its target and the edge before it at the same vertex, or -1. */
  private readonly last: number[] = [];
  private readonly targets: number[] = [];
  private readonly earlier: number[] = [];

  get size(): number {
    return this.targets.length;
  }

  add(from: string, to: string): void {
    const source = this.numberOf(from);
    this.earlier.push(this.last[source]!);
    this.last[source] = this.targets.push(this.numberOf(to)) - 1;
  }

  /** How many edges lie on a cycle, and the largest tangles. */
  find(examples: number): { edges: number; tangles: Tangle[] } {
    const component = this.components();
    const sizes = new Map<number, number>();
    for (const [vertex, root] of component.entries()) {
      for (const target of this.targetsOf(vertex))
        if (component[target] === root) sizes.set(root, (sizes.get(root) ?? 0) + 1);
    }
    const all = [...sizes].sort(([, a], [, b]) => b - a);
    return {
      edges: all.reduce((sum, [, edges]) => sum + edges, 0),
      tangles: all
        .slice(0, examples)
        .map(([root, edges]) => ({ edges, path: this.cycleAt(root, component) })),
    };
  }

  private numberOf(id: string): number {
    if (!this.numbers.has(id)) {
      this.numbers.set(id, this.ids.push(id) - 1);
      this.last.push(-1);
    }
    return this.numbers.get(id)!;
  }

  private *targetsOf(vertex: number): Generator<number> {
    for (let edge = this.last[vertex]!; edge >= 0; edge = this.earlier[edge]!) yield this.targets[edge]!;
  }

  /** Each vertex's strongly connected component, named by its root. Tarjan's algorithm, without recursion. */
  private components(): Int32Array {
    const perVertex = (): Int32Array => new Int32Array(this.ids.length).fill(-1);
    const [order, low, component] = [perVertex(), perVertex(), perVertex()];
    const next = Int32Array.from(this.last);
    const open: number[] = [];
    let visited = 0;
    for (let start = 0; start < order.length; start++) {
      const path = order[start] === -1 ? [start] : [];
      while (path.length > 0) {
        const vertex = path.at(-1)!;
        if (order[vertex] === -1) {
          order[vertex] = low[vertex] = visited++;
          open.push(vertex);
        }
        const edge = next[vertex]!;
        if (edge === -1) {
          path.pop();
          while (low[vertex] === order[vertex] && component[vertex] === -1) component[open.pop()!] = vertex;
        } else if (order[this.targets[edge]!] === -1) {
          path.push(this.targets[edge]!);
        } else {
          const target = this.targets[edge]!;
          if (component[target] === -1) low[vertex] = Math.min(low[vertex]!, low[target]!);
          next[vertex] = this.earlier[edge]!;
        }
      }
    }
    return component;
  }

  /** A shortest cycle through the root. */
  private cycleAt(root: number, component: Int32Array): string[] {
    const cameFrom = new Map([[root, -1]]);
    for (const vertex of cameFrom.keys()) {
      for (const target of this.targetsOf(vertex)) {
        if (target === root) {
          const path = [root];
          for (let at = vertex; at !== -1; at = cameFrom.get(at)!) path.push(at);
          return path.reverse().map((at) => this.ids[at]!);
        }
        if (component[target] === root && !cameFrom.has(target)) cameFrom.set(target, vertex);
      }
    }
    return [];
  }
}

const MAX_SHOWN = 6;

/** "a → b → a", without the middle of a long one. */
export function describeCycle(path: string[]): string {
  return (path.length > MAX_SHOWN ? [...path.slice(0, 3), "…", ...path.slice(-2)] : path).join(" → ");
}
