import type { Point } from "@/lib/domain/graph/layout/geometry";

export interface Line {
  /** Lines of one owner do not count against each other. */
  owner: string;
  points: Point[];
}

export const stretchesOf = ({ points }: Pick<Line, "points">) =>
  points.slice(1).map((point, at): [Point, Point] => [points[at]!, point]);

/** The places where lines of two owners cross. Lines that share a trunk there are one line to the eye. */
export function countCrossings(lines: Line[]) {
  const stretches = lines.flatMap((line) => stretchesOf(line).map(([a, b]) => ({ owner: line.owner, a, b })));
  const places = new Set<string>();
  stretches.forEach(({ owner, a, b }, index) => {
    for (const { owner: other, a: c, b: d } of stretches.slice(index + 1)) {
      const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
      if (owner === other || turn === 0) continue;
      const along = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
      const across = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
      if (Math.min(along, across) < 0 || Math.max(along, across) > 1) continue;
      const place = [a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)].map(Math.round);
      places.add([...[owner, other].sort(), ...place].join());
    }
  });
  return places.size;
}
