import { aql, collectionRef, join, literal } from "@/lib/domain/aql/aql";
import { refuse } from "@/lib/domain/failure/failure";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";

const MAX_EDGES_READ = 200_000;
const VERTICES_PER_QUERY = 2000;
const FIRST_LIMIT = 2000;
/** Along a chain, one query follows several steps, each of at most this many edges. */
const NARROW = 100;
const MAX_STEPS = 32;

type Row = [key: string, near: string, far: string];

/** The search along the edges, or the one against them. */
class Direction {
  /** By vertex, the vertex at the far end of each edge, by the edge's key. */
  readonly links = new Map<string, Map<string, string>>();
  readonly read = new Set<string>();
  readonly unread = new Set<string>();
  rows = 0;
  queries = 0;
  limit = FIRST_LIMIT;

  constructor(
    readonly near: "_from" | "_to",
    readonly far: "_from" | "_to",
  ) {}

  link(key: string, near: string, far: string): void {
    this.links.set(near, (this.links.get(near) ?? new Map<string, string>()).set(key, far));
  }

  want(vertex: string): void {
    if (!this.read.has(vertex)) this.unread.add(vertex);
  }

  /** Breadth first. It yields after each edge, and returns the way from `start` to `goal` if there is one. */
  *search(start: string, goal: string, without: string): Generator<void, string[] | undefined> {
    const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
    for (const vertex of cameFrom.keys()) {
      for (const [key, next] of this.links.get(vertex) ?? []) {
        if (key !== without && !cameFrom.has(next)) cameFrom.set(next, vertex);
        if (cameFrom.has(goal)) {
          const way: string[] = [];
          for (let at: string | undefined = goal; at !== undefined; at = cameFrom.get(at)) way.push(at);
          return way.reverse();
        }
        yield;
      }
    }
    return undefined;
  }
}

/**
 * As much of an edge collection as shows whether new edges close a cycle: all that follows their targets, or all
 * that leads to their sources, whichever proves less. It is no traversal, which would fail at a missing collection.
 */
export class Reachability {
  private readonly along = new Direction("_from", "_to");
  private readonly against = new Direction("_to", "_from");
  /** The edges that are held here or were removed, whose stored version must not be read again. */
  private readonly settled = new Set<string>();

  constructor(
    private readonly db: Connection,
    private readonly collection: string,
  ) {}

  async load(edges: { _from: string; _to: string }[]): Promise<void> {
    const { along, against } = this;
    for (const { _from, _to } of edges) {
      along.want(_to);
      against.want(_from);
    }
    const cost = ({ rows, queries }: Direction): number => rows + queries;
    while (along.unread.size > 0 && against.unread.size > 0) {
      const direction = cost(along) <= cost(against) ? along : against;
      if (direction.rows > MAX_EDGES_READ) {
        refuse(
          "limit",
          `${this.collection} forbids cycles, and ruling one out would take reading over ${formatNumber(MAX_EDGES_READ)} edges.`,
          {
            advice:
              "Add fewer edges at once, or take the rule off for this change and check the graph's health afterwards.",
          },
        );
      }
      await this.advance(direction);
    }
  }

  add(key: string, from: string, to: string): void {
    this.settled.add(key);
    this.along.link(key, from, to);
    this.against.link(key, to, from);
  }

  remove(key: string, from: string, to: string): void {
    this.settled.add(key);
    this.along.links.get(from)?.delete(key);
    this.against.links.get(to)?.delete(key);
  }

  /** The cycle that this edge would close, in place of the one that has its key. */
  cycleThrough(key: string, from: string, to: string): string[] | undefined {
    if (from === to) return [from, to];
    const [forward, backward] = [this.along.search(to, from, key), this.against.search(from, to, key)];
    for (;;) {
      const [ahead, behind] = [forward.next(), backward.next()];
      if (ahead.done) return ahead.value && [from, ...ahead.value];
      if (behind.done) return behind.value && [from, ...behind.value.reverse()];
    }
  }

  private async advance(direction: Direction): Promise<void> {
    let starts: string[] = [];
    for (const vertex of direction.unread) if (starts.push(vertex) === VERTICES_PER_QUERY) break;
    const steps = starts.length > NARROW ? 1 : Math.min(MAX_STEPS, 2 ** direction.queries);
    const limits = Array.from({ length: steps }, (_, step) => (step === 0 ? direction.limit : NARROW));
    direction.queries++;
    for (const [step, rows] of (await this.readSteps(direction, starts, limits)).entries()) {
      direction.rows += rows.length;
      if (rows.length === limits[step]) {
        // A hub: the other direction gets its turn before this one tries again.
        if (step === 0) direction.limit = Math.min(4 * direction.limit, MAX_EDGES_READ);
        return;
      }
      for (const vertex of starts) {
        direction.read.add(vertex);
        direction.unread.delete(vertex);
      }
      for (const [key, near, far] of rows) {
        direction.want(far);
        if (this.settled.has(key)) continue;
        if (direction === this.along) this.add(key, near, far);
        else this.add(key, far, near);
      }
      starts = rows.map(([, , far]) => far);
    }
  }

  private readSteps({ near, far }: Direction, starts: string[], limits: number[]): Promise<Row[][]> {
    const names = limits.map((_, step) => literal(`step${step}`));
    const steps = limits.map(
      (limit, step) => aql`
        LET ${names[step]} = (
          FOR vertex IN ${step === 0 ? starts : aql`UNIQUE(${names[step - 1]}[*][2])`}
            FOR edge IN ${collectionRef(this.collection)}
              FILTER edge.${near} == vertex
              LIMIT ${limit}
              RETURN [edge._key, vertex, edge.${far}])`,
    );
    return this.db.query<Row[]>(aql`${join(steps)} FOR rows IN [${join(names, ", ")}] RETURN rows`);
  }
}
