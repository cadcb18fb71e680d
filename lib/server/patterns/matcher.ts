import { legsFrom, type Leg } from "@/lib/domain/patterns/legs";
import { stopsAlong, type GraphAccess } from "@/lib/domain/patterns/model-steps";
import { boundsOf, isCounted, type Pattern } from "@/lib/domain/patterns/pattern";
import { Room, type Pacer } from "./budget";
import type { Start } from "./choose-start";
import { Network, type Item } from "./network";
import type { ItemRow, PatternReader } from "./pattern-reader";

/** A vertex that meets its node's conditions and every leg from that node. */
export interface Hit extends Item {
  /** By the node at each leg's far end. */
  reaches: Reach[];
  /** It has been counted as part of a match. */
  isTallied: boolean;
}

/** Where one leg leads from one vertex. */
export interface Reach {
  network: Network<Hit>;
  ends: Hit[];
  /** For a single hop, the edges to each end. */
  edges?: Item[][];
  /** For a range, the hops to each end. */
  hops?: number[];
  /** The ends or edges, whichever the step counts. */
  count: number;
  /** Marks the ends whose edges have been counted as part of a match. */
  tallied?: Uint8Array;
}

/** What the parts of one search share. */
export interface Search {
  access: GraphAccess;
  pattern: Pattern;
  start: Start;
  reader: PatternReader;
  pacer: Pacer;
  /** For the edges and vertices that have been read. */
  roomSize: number;
}

/** A list of so few ids lets the database read a hop from whichever side is cheaper. */
const MAX_ENDS_SENT = 500;
/** An end of a range takes two places in lists, and an edge takes an object and a string. */
const ENDS_PER_UNIT = 8;

/**
 * Tests vertices against the tree of legs, many at a time. Each vertex is tested once for each node, so the cost
 * grows with the edges and not with the paths through a hub.
 */
export class Matcher {
  readonly room: Room;
  private readonly networks: Network<Hit>[];
  /** For each node. Null for a vertex that was tested and failed. */
  private readonly tested: Map<string, Hit | null>[];

  constructor(private readonly search: Search) {
    const { access, pattern, start, reader } = search;
    const sizeAt = ({ far }: Leg): number => start.candidates[far]!.size;
    this.room = new Room(search.roomSize);
    this.tested = pattern.nodes.map(() => new Map());
    // The narrowest branch goes first, and leaves the others fewer vertices.
    this.networks = legsFrom(pattern, start.node)
      .sort((a, b) => sizeAt(a) - sizeAt(b))
      .map((leg) => {
        const sendsEnds = leg.step.maxHops === 1 && sizeAt(leg) <= MAX_ENDS_SENT;
        const ends = sendsEnds ? start.candidates[leg.far]!.rows?.map(([id]) => id) : undefined;
        return new Network(reader, this.room, leg, stopsAlong(access, pattern, leg.step).open, ends);
      });
  }

  /** Those of these vertices, which meet the node's own conditions, that also meet its legs. */
  async hitsAmong(node: number, rows: ItemRow[]): Promise<Hit[]> {
    const { pacer } = this.search;
    let hits = rows.map(([id, value]): Hit => ({ id, value, reaches: [], isTallied: false }));
    for (const network of this.networks.filter(({ leg }) => leg.near === node)) {
      const { far, step } = network.leg;
      const reached = await network.load(hits.map(({ id }) => id));
      await this.test(
        far,
        reached.map(({ id }) => id),
      );
      for (const stop of reached) stop.end = this.tested[far]!.get(stop.id) ?? undefined;
      const [least, most] = boundsOf(step);
      const passed: Hit[] = [];
      for (const hit of hits) {
        if (pacer.isDue) await pacer.pause();
        const reach = reachFrom(network, hit.id);
        if (reach.count < least || reach.count > most) continue;
        this.room.take(1 + reach.ends.length / ENDS_PER_UNIT);
        hit.reaches[far] = reach;
        passed.push(hit);
      }
      hits = passed;
    }
    return hits;
  }

  private async test(node: number, ids: string[]): Promise<void> {
    const tested = this.tested[node]!;
    const fresh = new Set(ids.filter((id) => !tested.has(id)));
    if (fresh.size === 0) return;
    const known = this.search.start.candidates[node]!.rows?.filter(([id]) => fresh.has(id));
    const rows = known ?? (await this.search.reader.verticesAmong(node, [...fresh]));
    for (const id of fresh) tested.set(id, null);
    for (const hit of await this.hitsAmong(node, rows)) tested.set(hit.id, hit);
  }
}

function reachFrom(network: Network<Hit>, id: string): Reach {
  const { step } = network.leg;
  if (step.maxHops > 1) {
    const stops = network.walkFrom(id).filter(({ end }) => end);
    return {
      network,
      ends: stops.map(({ end }) => end!),
      hops: stops.map(({ hops }) => hops),
      count: stops.length,
    };
  }
  const { next = [], edges: all = [] } = network.stopAt(id);
  const ends = next.flatMap(({ end }) => end ?? []);
  const edges = all.filter((_, at) => next[at]!.end);
  const countsEdges = isCounted(step) && step.counts === "edges";
  const count = countsEdges ? edges.reduce((sum, { length }) => sum + length, 0) : ends.length;
  return { network, ends, edges, count };
}
