/** Counts observations as Prometheus does: each bucket holds all those up to its bound. */
export class Histogram {
  readonly buckets: { bound: number; count: number }[];
  count = 0;
  sum = 0;

  constructor(bounds: number[]) {
    this.buckets = [...bounds, Infinity].map((bound) => ({ bound, count: 0 }));
  }

  observe(value: number): void {
    this.count++;
    this.sum += value;
    for (const bucket of this.buckets) if (value <= bucket.bound) bucket.count++;
  }
}
