import type { Point } from "@/lib/domain/graph/layout/geometry";

export type Discs = Record<string, Point & { radius: number }>;

/** The mean edge length over the mean distance between vertices, and how many pairs of vertices overlap. */
export function layoutQuality(
  discs: Discs,
  edges: { _from: string; _to: string }[],
): { edgeLength: number; overlaps: number } {
  const distance = (a?: Point, b?: Point): number => (a && b ? Math.hypot(a.x - b.x, a.y - b.y) : NaN);
  const all = Object.values(discs);
  const pairs = all.flatMap((a, index) =>
    all.slice(index + 1).map((b) => ({ apart: distance(a, b), least: a.radius + b.radius })),
  );
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  return {
    edgeLength:
      mean(edges.map(({ _from, _to }) => distance(discs[_from], discs[_to]))) /
      mean(pairs.map(({ apart }) => apart)),
    overlaps: pairs.filter(({ apart, least }) => apart < least).length,
  };
}
