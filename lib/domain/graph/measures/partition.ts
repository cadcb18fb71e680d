export interface Partition {
  /** Each vertex's group, numbered from 1, largest first. */
  groups: Uint32Array;
  /** The size of group 1, 2, … */
  sizes: Uint32Array;
}

/** Vertices with the same label, which is below their count, form a group. Equal sizes go by their first vertex. */
export function partitionOf(labels: Uint32Array): Partition {
  const counts = new Uint32Array(labels.length);
  const found = labels.filter((label) => counts[label]!++ === 0);
  found.sort((a, b) => counts[b]! - counts[a]!);
  const sizes = found.map((label) => counts[label]!);
  const numbers = counts;
  found.forEach((label, place) => (numbers[label] = place + 1));
  return { groups: labels.map((label) => numbers[label]!), sizes };
}
