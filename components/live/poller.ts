import { followersIn, reload, type Follower } from "@/components/ui/client";
import { sinceUnpaused } from "@/components/ui/live-pause";
import { chooseProbes, isOfStructure, type Marks, type Probe, type Watch } from "@/lib/domain/live/probes";
import { changedProbes, Pace } from "@/lib/domain/live/staleness";

/** Compares what is on screen with the database, and reloads what is out of date. */
export class Poller {
  private round = 0;
  private readonly askedIn = new Map<Probe, number>();
  private readonly paces = new WeakMap<object, Pace>();
  /** What has changed for a follower that had to wait. */
  private readonly overdue = new WeakMap<Watch, Marks>();

  constructor(private readonly database: string) {}

  /** `ask` is called even with no probes, as it also says that the user is still here. */
  async poll(ask: (probes: Probe[]) => Promise<Marks>): Promise<void> {
    const isUnpaused = sinceUnpaused();
    const watching = (isUnpaused() ? followersIn(this.database) : []).flatMap((follower) => {
      const watch = follower.watch();
      return watch ? { follower, watch } : [];
    });
    const lists = watching.flatMap(({ follower, watch }) => [
      Object.keys(watch.marks) as Probe[],
      follower.urgent?.() ?? [],
    ]);
    const probes = chooseProbes(lists, this.askedIn);
    this.round++;
    for (const probe of probes) this.askedIn.set(probe, this.round);
    const polled = await ask(probes);
    // The marks may be older than what the page itself has saved or loaded meanwhile.
    if (!isUnpaused()) return;
    const stale = watching.flatMap(({ follower, watch }) => {
      if (follower.watch() !== watch) return [];
      const changed = { ...this.overdue.get(watch) };
      for (const probe of changedProbes(watch.marks, polled)) changed[probe] = polled[probe];
      this.overdue.set(watch, changed);
      return Object.keys(changed).length > 0 ? { follower, watch, changed } : [];
    });
    const structural = stale.filter(({ changed }) => (Object.keys(changed) as Probe[]).some(isOfStructure));
    // It goes first, so that a read which depends on the structure is not loaded twice.
    const waits = structural.length > 0 && !this.paced(this, false, () => reload(["structure"]));
    for (const one of stale)
      if (!(waits && structural.includes(one))) this.reloadFollower(one.follower, one.watch, one.changed);
  }

  private reloadFollower(follower: Follower, watch: Watch, changed: Marks): void {
    if (follower.watch() === watch) this.paced(follower.identity, watch.slow, () => follower.reload(changed));
  }

  /** Starts `load` if its pace allows, and says whether it did. */
  private paced(identity: object, slow: boolean | undefined, load: () => Promise<unknown>): boolean {
    const pace = this.paces.get(identity) ?? new Pace();
    this.paces.set(identity, pace);
    const start = performance.now();
    if (!pace.allows(start, slow)) return false;
    // What failed to load is still out of date at the next poll.
    const spend = (): void => pace.spend(start, performance.now());
    load().then(spend, spend);
    return true;
  }
}
