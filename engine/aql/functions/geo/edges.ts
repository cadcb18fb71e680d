import type { s2 } from "s2js";
import type { FunctionContext } from "../function-context";
import { checkSteps } from "../limits";

type Vector = s2.Point["vector"];

export interface Edge {
  from: Vector;
  to: Vector;
  /** Of the great circle, with length 1. */
  normal: Vector;
}

/** In radians: well under a millimetre on Earth, and well over any rounding error. */
const TOLERANCE = 1e-13;

export function edgesOf(lines: s2.Point[][]): Edge[] {
  return lines.flatMap((line) =>
    line.slice(1).map((to, index) => {
      const from = line[index]!;
      return { from: from.vector, to: to.vector, normal: from.pointCross(to).vector.normalize() };
    }),
  );
}

function side(edge: Edge, point: Vector): number {
  const height = edge.normal.dot(point);
  return Math.abs(height) < TOLERANCE ? 0 : Math.sign(height);
}

function crosses(edge: Edge, other: Edge): boolean {
  const start = side(edge, other.from);
  if (start === 0 || side(edge, other.to) !== -start) return false;
  // Two great circles meet twice. These sides agree only where both edges pass the same meeting.
  return side(other, edge.to) === start && side(other, edge.from) === -start;
}

/** Whether an edge of one list passes through an edge of the other. Touching does not count. */
export function edgesCross(edges: Edge[], others: Edge[], context: FunctionContext): boolean {
  checkSteps(edges.length * others.length * 2, context);
  return edges.some((edge) => others.some((other) => crosses(edge, other)));
}

export function anyOnEdges(points: s2.Point[], edges: Edge[], context: FunctionContext): boolean {
  checkSteps(points.length * edges.length, context);
  const isOn = (edge: Edge, point: Vector): boolean =>
    side(edge, point) === 0 &&
    edge.from.cross(point).dot(edge.normal) > -TOLERANCE &&
    point.cross(edge.to).dot(edge.normal) > -TOLERANCE;
  return points.some((point) => edges.some((edge) => isOn(edge, point.vector)));
}
