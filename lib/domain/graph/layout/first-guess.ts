import { breadthFirst, busiest, GOLDEN_ANGLE, type Coordinates } from "./network";

const PIVOTS = 24;
const POWER_ROUNDS = 30;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index]! * b[index]!;
  return sum;
}

function addTo(target: Float64Array, source: Float64Array, factor: number): void {
  for (let index = 0; index < target.length; index++) target[index]! += source[index]! * factor;
}

/** Squared hops from a few far-flung vertices to all, centred by row and by column. */
function pivotRows(neighbours: number[][]): Float64Array[] {
  const size = neighbours.length;
  const nearest = new Float64Array(size).fill(Infinity);
  const rows: Float64Array[] = [];
  const means = new Float64Array(size);
  const count = Math.min(PIVOTS, size);
  for (let pivot = busiest(neighbours); rows.length < count;) {
    const { hops } = breadthFirst(neighbours, [pivot]);
    const squares = Float64Array.from(hops, (hop) => hop * hop);
    const mean = squares.reduce((sum, value) => sum + value) / size;
    const row = squares.map((value) => value - mean);
    rows.push(row);
    addTo(means, row, 1 / count);
    hops.forEach((hop, vertex) => (nearest[vertex] = Math.min(nearest[vertex]!, hop)));
    // Well-connected pivots say more about the whole than the tips of long tails do.
    const worth = (vertex: number): number => nearest[vertex]! * Math.sqrt(neighbours[vertex]!.length);
    for (let vertex = 0; vertex < size; vertex++) if (worth(vertex) > worth(pivot)) pivot = vertex;
  }
  for (const row of rows) addTo(row, means, -1);
  return rows;
}

function mainAxis(rows: Float64Array[], across?: Float64Array): Float64Array {
  let axis = rows[0]!.map((_, vertex) => Math.sin((vertex + 1) * (across ? 1 : GOLDEN_ANGLE)));
  for (let round = 0; round < POWER_ROUNDS; round++) {
    const next = new Float64Array(axis.length);
    for (const row of rows) addTo(next, row, dot(row, axis));
    if (across) addTo(next, across, -dot(across, next));
    const length = Math.sqrt(dot(next, next)) || 1;
    axis = next.map((value) => value / length);
  }
  return axis;
}

/** The rough shape of a connected graph by pivot MDS (Brandes and Pich), so that forces need not untangle it. */
export function firstGuess(neighbours: number[][], spacing: number): Coordinates {
  const rows = pivotRows(neighbours);
  const x = mainAxis(rows);
  const y = mainAxis(rows, x);
  const scale = (spacing * neighbours.length) / 2;
  return {
    x: x.map((value, vertex) => value * scale + (Math.cos(vertex * GOLDEN_ANGLE) * spacing) / 2),
    y: y.map((value, vertex) => value * scale + (Math.sin(vertex * GOLDEN_ANGLE) * spacing) / 2),
  };
}
