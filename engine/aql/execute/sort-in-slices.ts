import type { Budget } from "./budget";
import { PAUSE, type Work } from "./run";

const RUN_LENGTH = 2048;

/** A stable sort that pauses: short runs are sorted natively, then merged. */
export function* sortInSlices<Item>(
  items: Item[],
  compare: (a: Item, b: Item) => number,
  budget: Budget,
): Work<Item[]> {
  let runs: Item[][] = [];
  const watched = (a: Item, b: Item): number => {
    budget.step();
    return compare(a, b);
  };
  for (let start = 0; start < items.length; start += RUN_LENGTH) {
    runs.push(items.slice(start, start + RUN_LENGTH).sort(watched));
    budget.readClockNext();
    if (budget.isPauseDue()) yield PAUSE;
  }
  while (runs.length > 1) {
    const merged: Item[][] = [];
    for (let at = 0; at < runs.length; at += 2)
      merged.push(yield* merge(runs[at]!, runs[at + 1] ?? [], compare, budget));
    runs = merged;
  }
  return runs[0] ?? [];
}

function* merge<Item>(
  left: Item[],
  right: Item[],
  compare: (a: Item, b: Item) => number,
  budget: Budget,
): Work<Item[]> {
  const merged: Item[] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    merged.push(compare(left[inLeft]!, right[inRight]!) <= 0 ? left[inLeft++]! : right[inRight++]!);
    if (budget.isPauseDue()) yield PAUSE;
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}
