import fc from "fast-check";

export interface RandomGraph {
  size: number;
  /** Loops and parallel edges included. */
  edges: { from: number; to: number; weight: number }[];
}

export function randomGraphs(maxSize: number, edgesPerVertex = 2): fc.Arbitrary<RandomGraph> {
  return fc.integer({ min: 2, max: maxSize }).chain((size) => {
    const vertex = fc.nat(size - 1);
    const edge = fc.record({ from: vertex, to: vertex, weight: fc.integer({ min: 1, max: 9 }) });
    return fc.record({
      size: fc.constant(size),
      edges: fc.array(edge, { maxLength: size * edgesPerVertex, size: "max" }),
    });
  });
}

export function networkFrom({ size, edges }: RandomGraph) {
  return { size, links: new Uint32Array(edges.flatMap(({ from, to }) => [from, to])) };
}
