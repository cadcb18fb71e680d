/** Insertions, deletions, replacements and swaps of neighbours (optimal string alignment). */
export function editDistance(a: string, b: string): number {
  let [older, previous]: [number[], number[]] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = previous[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replace, swap ? older[j - 2]! + 1 : Infinity);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** The name that `typed` is likely a slip for, if any. Of equally near ones, the first. */
export function nearestName(typed: string, names: string[]): string | undefined {
  const allowed = Math.min(3, Math.floor(typed.length / 3));
  return names
    .filter((name) => Math.abs(name.length - typed.length) <= allowed)
    .map((name) => ({ name, distance: editDistance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
