import { formatFigure } from "@/lib/domain/text/format-figure";
import type { Bin } from "./analysis";

const MAX_BINS = 15;

/** In steps of 1, 2, 5, 10, …, as a few vertices usually have values far above the rest. Zeros stand apart. */
export function distributionOf(values: Uint32Array | Float64Array): Bin[] {
  let [lowest, highest, zeros] = [Infinity, 0, 0];
  for (const value of values) {
    if (value === 0) zeros++;
    else if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  const first = zeros > 0 ? [{ from: 0, to: 0, count: zeros }] : [];
  if (highest === 0) return first;
  const steps: number[] = [];
  for (let power = Math.floor(Math.log10(lowest)) - 1; !(steps.at(-1)! > highest); power++)
    steps.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  const bounds = steps.slice(
    steps.findLastIndex((step) => step <= lowest),
    steps.findIndex((step) => step > highest) + 1,
  );
  bounds.splice(1, bounds.length - 1 - MAX_BINS);
  const bins = bounds.slice(1).map((to, at) => ({ from: bounds[at]!, to, count: 0 }));
  for (const value of values) {
    if (value === 0) continue;
    let at = 0;
    while (value >= bins[at]!.to) at++;
    bins[at]!.count++;
  }
  return [...first, ...bins];
}

export function binLabel({ from, to }: Bin, areWhole: boolean): string {
  const last = areWhole ? Math.max(from, to - 1) : to;
  return last === from ? formatFigure(from) : `${formatFigure(from)} to ${formatFigure(last)}`;
}
