/** How many values are at least `from` and less than `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const WANTED_BINS = 30;

/**
 * Round bounds of even bins that hold every number from `min` to `max`, in rising order. `whole` says that the
 * numbers are integers, which need no bin narrower than 1.
 */
export function numberBounds(min: number, max: number, whole: boolean, wanted = WANTED_BINS): number[] {
  // Divided first, as the difference may overflow. A double cannot tell narrower bins apart.
  const finest = Math.max(Math.abs(min), Math.abs(max)) * 1e-13;
  const rough = Math.max(
    max / wanted - min / wanted || Math.abs(max) / wanted || 1,
    finest,
    whole ? 1 : 1e-300,
  );
  const exponent = Math.floor(Math.log10(rough));
  const digit = [1, 2, 5].find((factor) => Number(`${factor}e${exponent}`) >= rough) ?? 10;
  // Read from text, which gives 0.3 where 3 × 0.1 does not.
  const boundAt = (index: number): number =>
    Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(`${index * digit}e${exponent}`)));
  let index = Math.floor(min / boundAt(1)) + 1;
  while (boundAt(index) > min) index--;
  const bounds = [boundAt(index)];
  do bounds.push(boundAt(++index));
  while (bounds.at(-1)! <= max && bounds.at(-1)! < Number.MAX_VALUE);
  return bounds;
}

/** The place of the last bound that `value` reaches, or -1. */
export function binIndex<Bound>(bounds: Bound[], value: Bound): number {
  return bounds.findLastIndex((bound) => value >= bound);
}

/** A histogram of numbers that are all at hand. */
export function binNumbers(values: Iterable<number>, wanted?: number): Bin[] {
  const finite = Float64Array.from(values).filter(Number.isFinite);
  if (finite.length === 0) return [];
  const min = finite.reduce((least, value) => Math.min(least, value));
  const max = finite.reduce((most, value) => Math.max(most, value));
  const bounds = numberBounds(min, max, finite.every(Number.isInteger), wanted);
  const bins = bounds.slice(1).map((to, index) => ({ from: bounds[index]!, to, count: 0 }));
  for (const value of finite) bins[Math.min(bins.length - 1, binIndex(bounds, value))]!.count++;
  return bins;
}
