import { centreOf, type Box, type Point } from "@/lib/domain/graph/layout/geometry";
import type { Link } from "./diagram";
import { Tracks, type Port } from "./tracks";

/** A line of right angles, from its tail to its head. At a junction, `source` or `target` is the definition. */
export interface Arrow {
  link: string;
  source: string;
  target: string;
  points: Point[];
}

/** Room for an arrowhead and its corner. */
export const CARD_CLEARANCE = 9;
export const LABEL_CLEARANCE = 2;
/** Lines of one side of a junction should leave it as one. */
const SECOND_PORT_COST = 40;
const BRANCH_COST = 14;

/** Drops the points that lie on a straight stretch. */
function corners(points: Point[]): Point[] {
  const distinct = points.filter(({ x, y }, at) => x !== points[at - 1]?.x || y !== points[at - 1]?.y);
  return distinct.filter((_, at) => {
    const [before, after] = [distinct[at - 1], distinct[at + 1]];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });
}

/** Joins two points on a label's border beneath it, along its middle `y`. */
function through(start: Point, end: Point, y: number): Point[] {
  return [
    { x: start.x, y },
    { x: end.x, y },
  ];
}

/** Lays a diagram's lines on tracks. A hub is a box that a definition's lines run through: its label or junction. */
export class Router {
  private readonly tracks: Tracks;
  private readonly ports = new Map<string, Port[]>();
  private readonly laid = new Map<string, { arrows: Arrow[]; states: number[] }>();

  constructor(
    bounds: Box,
    pitch: number,
    private readonly boxes: Map<string, Box>,
  ) {
    this.tracks = new Tracks(bounds, pitch);
    for (const [id, box] of boxes) this.ports.set(id, this.tracks.addBox(box, CARD_CLEARANCE, false));
  }

  /** Keeps lines off something that none of them joins. */
  avoid(box: Box): void {
    this.tracks.addBox(box, LABEL_CLEARANCE, true);
  }

  addHub({ id, junction }: Link, box: Box): void {
    this.boxes.set(id, box);
    this.ports.set(id, this.tracks.addBox(box, junction ? CARD_CLEARANCE : LABEL_CLEARANCE, junction));
  }

  arrowsOf(link: string): Arrow[] {
    return this.laid.get(link)?.arrows ?? [];
  }

  /** Joins `root` to each of `ends` by a tree, nearest first, and gives the whole line from the root to each. */
  private growTree(root: string, ends: string[], states: number[]): Map<string, Point[]> {
    const centre = centreOf(this.boxes.get(root)!);
    const distance = (end: string): number => {
      const { x, y } = centreOf(this.boxes.get(end)!);
      return Math.abs(x - centre.x) + Math.abs(y - centre.y);
    };
    const lines = new Map<string, Point[]>();
    /** For each point of the tree, a line that passes it, and where. */
    const tree = new Map<number, { line: Point[]; at: number }>();
    const own = new Set<number>();
    for (const end of ends.toSorted((a, b) => distance(a) - distance(b))) {
      const ports = this.ports
        .get(root)!
        .map((port) => ({ ...port, cost: port.cost + (lines.size > 0 ? SECOND_PORT_COST : 0) }));
      const branches = [...tree.keys()].flatMap((point) =>
        [0, 1].map((axis) => ({ state: 2 * point + axis, end: centre, cost: BRANCH_COST })),
      );
      const way = this.tracks.findWay([...ports, ...branches], this.ports.get(end)!);
      const trunk = tree.get(way.points[0]!);
      const head = trunk ? trunk.line.slice(0, trunk.at) : [way.start.end];
      const line = [...head, ...way.points.map((point) => this.tracks.placeOf(point)), way.finish.end];
      // A branch needs room for its corner before the arrowhead.
      way.points
        .slice(0, -1)
        .forEach((point, at) => tree.has(point) || tree.set(point, { line, at: head.length + at }));
      for (const state of this.tracks.statesOf(way)) own.add(state);
      lines.set(end, line);
    }
    this.tracks.occupy(own, 1);
    states.push(...own);
    return lines;
  }

  /** Takes up the definition's lines, and lays them anew around all others. */
  route({ id: link, from, to, junction }: Link): void {
    this.tracks.occupy(this.laid.get(link)?.states ?? [], -1);
    const states: number[] = [];
    const arrow = (source: string, target: string, points: Point[]): Arrow => ({
      link,
      source,
      target,
      points: corners(points),
    });
    const [source, target, hub] = [from[0]!, to[0]!, this.boxes.get(link)];
    if (!hub) {
      this.laid.set(link, {
        states,
        arrows: [arrow(source, target, this.growTree(source, [target], states).get(target)!)],
      });
      return;
    }
    const [into, out] = [this.growTree(link, from, states), this.growTree(link, to, states)];
    const arrows = junction
      ? [
          ...[...into].map(([end, line]) => arrow(end, link, line.toReversed())),
          ...[...out].map(([end, line]) => arrow(link, end, line)),
        ]
      : [
          arrow(source, target, [
            ...into.get(source)!.toReversed(),
            ...through(into.get(source)![0]!, out.get(target)![0]!, centreOf(hub).y),
            ...out.get(target)!,
          ]),
        ];
    this.laid.set(link, { states, arrows });
  }
}
