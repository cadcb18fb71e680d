import { breadthFirst, busiest, coordinatesFor, type Coordinates } from "./network";
import { packComponents, subgraph } from "./pack-components";
import { spacingFor } from "./simulate";

/** The vertices by hops from the roots, each level in the order of its parents so that few edges cross. */
function levelsOf(neighbours: number[][], roots: number[]): number[][] {
  const { order, hops } = breadthFirst(neighbours, roots);
  const levels: number[][] = [];
  for (const vertex of order) (levels[hops[vertex]!] ??= []).push(vertex);
  const share = new Float64Array(neighbours.length);
  return levels.map((level, depth) => {
    const wish = (vertex: number): number => {
      const parents = neighbours[vertex]!.filter((other) => hops[other] === depth - 1);
      return parents.reduce((sum, parent) => sum + share[parent]!, 0) / (parents.length || 1);
    };
    const wishes = new Map(level.map((vertex) => [vertex, wish(vertex)]));
    const sorted = level.toSorted((a, b) => wishes.get(a)! - wishes.get(b)!);
    sorted.forEach((vertex, place) => (share[vertex] = (place + 0.5) / level.length));
    return sorted;
  });
}

function rootsAmong(members: number[], roots: ReadonlySet<number>): number[] {
  return [...members.keys()].filter((place) => roots.has(members[place]!));
}

/** Rows by hops from the roots or, without any, from the vertices that no edge leads to. A long row is folded. */
export function hierarchicalLayout(
  neighbours: number[][],
  successors: number[][],
  roots: ReadonlySet<number>,
): Coordinates {
  return packComponents(neighbours, (part, members) => {
    const entered = new Set(subgraph(successors, members).flat());
    const choices = [rootsAmong(members, roots), [...part.keys()].filter((vertex) => !entered.has(vertex))];
    const levels = levelsOf(part, choices.find((choice) => choice.length > 0) ?? [busiest(part)]);
    const spacing = spacingFor(part.length) * 1.15;
    const columns = Math.max(12, Math.ceil(2 * Math.sqrt(part.length)));
    const at = coordinatesFor(part.length);
    let top = 0;
    for (const level of levels) {
      const rows = Math.ceil(level.length / columns);
      level.forEach((vertex, place) => {
        at.x[vertex] = ((place - (level.length - 1) / 2) / rows) * spacing;
        at.y[vertex] = top + (place % rows) * spacing * 0.8;
      });
      top += (rows - 1) * spacing * 0.8 + spacing * (1 + Math.log10(part.length) / 2);
    }
    return at;
  });
}

/** Rings by hops from the roots or, without any, from the busiest vertex. A crowded ring becomes a band. */
export function radialLayout(neighbours: number[][], roots: ReadonlySet<number>): Coordinates {
  return packComponents(neighbours, (part, members) => {
    const given = rootsAmong(members, roots);
    const spacing = spacingFor(part.length);
    const at = coordinatesFor(part.length);
    let inner = 0;
    for (const level of levelsOf(part, given.length > 0 ? given : [busiest(part)])) {
      const rings = Math.ceil(Math.sqrt(level.length / 60));
      const needed = (Math.ceil(level.length / rings) * spacing * (rings > 1 ? 1.1 : 1)) / (2 * Math.PI);
      const radius = Math.max(inner, level.length > 1 ? Math.max(needed, spacing) : 0);
      const steps = Math.ceil(level.length / rings) * rings;
      level.forEach((vertex, place) => {
        const [angle, distance] = [(2 * Math.PI * (place + 0.5)) / steps, radius + (place % rings) * spacing];
        at.x[vertex] = Math.cos(angle) * distance;
        at.y[vertex] = Math.sin(angle) * distance;
      });
      inner = radius + (rings + 0.8) * spacing;
    }
    return at;
  });
}
