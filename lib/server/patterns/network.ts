import type { Json } from "@/lib/domain/json/exact-json";
import type { Leg } from "@/lib/domain/patterns/legs";
import type { Room } from "./budget";
import type { PatternReader } from "./pattern-reader";

/** A vertex or edge of a match. */
export interface Item {
  id: string;
  /** What it is grouped by, if that is an attribute. */
  value?: Json;
}

/** A vertex that a leg's edges touch. `End` is what it is as the end of that leg. */
export interface Stop<End> {
  id: string;
  /** Its neighbours, once they have been read, and the edges to each. */
  next?: Stop<End>[];
  edges?: Item[][];
  end?: End;
  /** Left by the latest walk that reached it: which walk that was, from where it came, and in how many hops. */
  walk: number;
  previous?: Stop<End>;
  hops: number;
}

/** The edges of one leg, each read once however many walks follow it. */
export class Network<End> {
  private readonly stops = new Map<string, Stop<End>>();
  private walks = 0;
  private lastStart?: string;

  constructor(
    private readonly reader: PatternReader,
    private readonly room: Room,
    readonly leg: Leg,
    /** The collections that a range of hops may pass through. */
    private readonly passable: string[],
    /** The only vertices at which a single hop can end, if they are known and few. */
    private readonly ends?: string[],
  ) {}

  /** Reads all within range of these vertices, which must exist. Resolves to each vertex at which a walk may end. */
  async load(ids: string[]): Promise<Stop<End>[]> {
    let frontier = ids.map((id) => this.stopAt(id));
    const reached = new Set<Stop<End>>();
    for (let hop = 1; hop <= this.leg.step.maxHops && frontier.length > 0; hop++) {
      await this.read(
        frontier.filter(({ next }) => !next),
        hop === 1,
      );
      const before = reached.size;
      for (const { next } of frontier) for (const stop of next!) reached.add(stop);
      frontier = [...reached].slice(before);
    }
    return [...reached];
  }

  /** The other vertices whose fewest hops from a loaded one are within the range, nearest first. */
  walkFrom(id: string): Stop<End>[] {
    const { minHops, maxHops } = this.leg.step;
    const [start, walk] = [this.stopAt(id), ++this.walks];
    Object.assign(start, { walk, hops: 0, previous: undefined });
    this.lastStart = id;
    const queue = [start];
    for (const stop of queue) {
      if (stop.hops === maxHops) break;
      for (const next of stop.next!) {
        if (next.walk === walk) continue;
        next.walk = walk;
        next.previous = stop;
        next.hops = stop.hops + 1;
        queue.push(next);
      }
    }
    return queue.filter(({ hops }) => hops >= minHops);
  }

  /** One shortest way to a vertex within range: each vertex after the first, with the edges that lead to it. */
  wayBetween(from: string, to: string): { id: string; edges: Item[] }[] {
    if (this.lastStart !== from) this.walkFrom(from);
    const way = [];
    for (let stop = this.stopAt(to); stop.previous; stop = stop.previous)
      way.unshift({ id: stop.id, edges: stop.previous.edges![stop.previous.next!.indexOf(stop)]! });
    return way;
  }

  stopAt(id: string): Stop<End> {
    let stop = this.stops.get(id);
    if (stop) return stop;
    this.room.take(1);
    stop = { id, next: undefined, edges: undefined, end: undefined, walk: 0, previous: undefined, hops: 0 };
    this.stops.set(id, stop);
    return stop;
  }

  private async read(stops: Stop<End>[], exist: boolean): Promise<void> {
    const ids = stops.map(({ id }) => id);
    // A walk must not go on from the missing end of a dangling edge.
    const open = exist ? ids : [...(await this.reader.existing(this.passable, ids))];
    const links = new Map<string, Map<Stop<End>, Item[]>>();
    for await (const rows of this.reader.edges(this.leg, open, this.ends)) {
      this.room.take(rows.length);
      for (const [near, far, id, value] of rows) {
        const own = links.get(near) ?? links.set(near, new Map()).get(near)!;
        const stop = this.stopAt(far);
        if (own.has(stop)) own.get(stop)!.push({ id, value });
        else own.set(stop, [{ id, value }]);
      }
    }
    for (const stop of stops) {
      stop.next = [...(links.get(stop.id)?.keys() ?? [])];
      stop.edges = [...(links.get(stop.id)?.values() ?? [])];
    }
  }
}
