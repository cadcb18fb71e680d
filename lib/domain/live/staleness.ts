import type { Marks, Move, Probe } from "./probes";

/** A follower may spend this much time on reloading in one go, and this share of the time in the long run. */
const BURST_MS = 3000;
const SHARE = 1 / 20;
const SLOW_GAP_MS = 30_000;

/** The probes whose marks have moved on. One that was not known is taken into `known`. */
export function changedProbes(known: Marks, polled: Marks): Probe[] {
  const changed: Probe[] = [];
  for (const probe of Object.keys(known) as Probe[]) {
    const mark = polled[probe];
    if (mark === undefined || mark === null) continue;
    if ((known[probe] ??= mark) !== mark) changed.push(probe);
  }
  return changed;
}

/** Moves marks past one's own save, unless someone else wrote before it. */
export function absorb(known: Marks, moves: Move[]): void {
  for (const [probe, before, after] of moves) if (known[probe] === before) known[probe] = after;
}

/** A token bucket of loading time: the first change is followed at once, and a stream of them as cost allows. */
export class Pace {
  /** When all the time that was spent has been earned back. */
  private evenAt = -Infinity;
  private lastEnd = -Infinity;

  allows(now: number, slow = false): boolean {
    const gap = slow ? SLOW_GAP_MS : 0;
    return now >= this.lastEnd + gap && (this.evenAt - now) * SHARE < BURST_MS;
  }

  spend(start: number, end: number): void {
    this.evenAt = Math.max(this.evenAt, start) + (end - start) / SHARE;
    this.lastEnd = end;
    // One load that takes seconds earns its whole pause, not what is left after the burst.
    if (end - start > BURST_MS / 2)
      this.evenAt = Math.max(this.evenAt, end + (end - start + BURST_MS) / SHARE);
  }
}
