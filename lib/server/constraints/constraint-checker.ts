import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { excludes, forbids, SIDES, type Constraints } from "@/lib/domain/constraints/constraints";
import { describeCycle } from "@/lib/domain/constraints/cycles";
import { describeCardinality } from "@/lib/domain/constraints/describe-constraints";
import { CONSTRAINTS_KEYWORD, type SplitSchema } from "@/lib/domain/constraints/stored-constraints";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { Reachability } from "./reachability";

type End = "_from" | "_to";
export type EdgeEnds = Record<End, string>;

/** An edge that is created, deleted or given other ends. One whose key is yet to be made has a stand-in. */
export interface EdgeMove {
  key: string;
  before?: EdgeEnds;
  after?: EdgeEnds;
}

/** Why an edge may not be written. */
export interface Breach {
  message: string;
  field: End;
}

/** How many edges may share their values at `ends`. */
interface Maximum {
  ends: End[];
  max: number;
  describe: (edge: EdgeEnds) => string;
  /** By those values: the edges that are stored, counted up to `max`, and those gained since. */
  counts: Map<string, { stored: number; gained: number }>;
}

export function edgeEndsOf(document: JsonObject | null | undefined): EdgeEnds | undefined {
  const { _from, _to } = document ?? {};
  return typeof _from === "string" && typeof _to === "string" ? { _from, _to } : undefined;
}

export function isMove({ before, after }: EdgeMove): boolean {
  return before?._from !== after?._from || before?._to !== after?._to;
}

/** Whether the check of one edge depends on others, so that nobody may write between the check and the write. */
export function needsLock(constraints: Constraints | undefined): boolean {
  return maximumsOf("", constraints ?? {}).length > 0 || forbids(constraints, "cycles");
}

/** An edge collection's constraints. Those that cannot be read cannot be kept, so no edge may be written then. */
export function constraintsToKeep(
  name: string,
  { schema, constraints }: SplitSchema,
): Constraints | undefined {
  if (schema?.rule[CONSTRAINTS_KEYWORD] === undefined) return constraints;
  refuse("unsupported", `The rules of ${name} cannot be read: they are damaged, or from a newer Edgewise.`, {
    advice: "Update Edgewise, or set them anew in the modeller.",
  });
}

function maximumsOf(collection: string, constraints: Constraints): Maximum[] {
  const maximums = SIDES.flatMap(({ cardinality, attribute, direction }): Maximum[] => {
    const max = constraints[cardinality]?.max;
    const describe = (edge: EdgeEnds): string =>
      `${edge[attribute]} may have ${describeCardinality({ max }, `${direction} edge`)} in ${collection}.`;
    return max ? [{ ends: [attribute], max, describe, counts: new Map() }] : [];
  });
  if (!forbids(constraints, "repeats")) return maximums;
  const describe = ({ _from, _to }: EdgeEnds): string =>
    `${collection} forbids repeats, and ${_from} → ${_to} would be there twice.`;
  return [...maximums, { ends: ["_from", "_to"], max: 1, describe, counts: new Map() }];
}

function groupOf({ ends }: Maximum, edge: EdgeEnds | undefined): string | undefined {
  return edge && JSON.stringify(ends.map((end) => edge[end]));
}

/**
 * Checks edges against a collection's constraints, the stored edges, and those that it has taken before. What was
 * broken already may stay so: only a move that makes it worse is a breach.
 */
export class ConstraintChecker {
  private readonly maximums: Maximum[];
  private readonly reachability?: Reachability;

  /** With `asIfEmpty`, the stored edges do not count. */
  constructor(
    private readonly db: Connection,
    private readonly collection: string,
    private readonly constraints: Constraints,
    private readonly asIfEmpty = false,
  ) {
    this.maximums = maximumsOf(collection, constraints);
    if (forbids(constraints, "cycles")) this.reachability = new Reachability(db, collection);
  }

  /** Reads what the other methods need to know for these moves, unless it is known. One request at a time. */
  async load(moves: EdgeMove[]): Promise<void> {
    for (const maximum of this.maximums) {
      const groups = moves.flatMap(({ before, after }) => {
        const [old, wanted] = [groupOf(maximum, before), groupOf(maximum, after)];
        return old === wanted ? [] : [old ?? [], wanted ?? []].flat();
      });
      const unknown = [...new Set(groups)].filter((group) => !maximum.counts.has(group));
      const stored = unknown.length === 0 || this.asIfEmpty ? [] : await this.count(maximum, unknown);
      for (const [at, group] of unknown.entries())
        maximum.counts.set(group, { stored: stored[at] ?? 0, gained: 0 });
    }
    if (!this.asIfEmpty) await this.reachability?.load(moves.flatMap(({ after }) => after ?? []));
  }

  breachOf({ key, before, after }: EdgeMove): Breach | undefined {
    if (!after) return undefined;
    const { collection, constraints } = this;
    const pair = { from: splitId(after._from).collection, to: splitId(after._to).collection };
    if (excludes(constraints, pair))
      return { message: `${collection} takes no edge from ${pair.from} to ${pair.to}.`, field: "_to" };
    if (after._from === after._to && forbids(constraints, "loops"))
      return {
        message: `${collection} forbids loops, so ${after._from} cannot lead to itself.`,
        field: "_to",
      };
    for (const maximum of this.maximums) {
      const group = groupOf(maximum, after)!;
      if (group === groupOf(maximum, before)) continue;
      const { stored, gained } = maximum.counts.get(group)!;
      if (gained >= 0 && stored + gained >= maximum.max)
        return { message: maximum.describe(after), field: maximum.ends.at(-1)! };
    }
    const cycle = this.reachability?.cycleThrough(key, after._from, after._to);
    return (
      cycle && {
        message: `${collection} forbids cycles, and this would close one: ${describeCycle(cycle)}.`,
        field: "_to",
      }
    );
  }

  /** Takes one move as made. */
  take(move: EdgeMove): void {
    this.leave(move);
    this.arrive(move);
  }

  /** Takes moves that are made together, so that one may fill the place that another frees. Gives the breaches. */
  async takeTogether<Move extends EdgeMove>(moves: Move[]): Promise<[Move, Breach][]> {
    await this.load(moves);
    for (const move of moves) this.leave(move);
    return moves.flatMap((move): [Move, Breach][] => {
      const breach = this.breachOf(move);
      if (!breach) this.arrive(move);
      return breach ? [[move, breach]] : [];
    });
  }

  private leave({ key, before, after }: EdgeMove): void {
    if (!before) return;
    this.tally(before, after, -1);
    this.reachability?.remove(key, before._from, before._to);
  }

  private arrive({ key, before, after }: EdgeMove): void {
    if (!after) return;
    this.tally(after, before, 1);
    this.reachability?.add(key, after._from, after._to);
  }

  private tally(edge: EdgeEnds, otherVersion: EdgeEnds | undefined, change: number): void {
    for (const maximum of this.maximums) {
      const group = groupOf(maximum, edge)!;
      if (group !== groupOf(maximum, otherVersion)) maximum.counts.get(group)!.gained += change;
    }
  }

  private count({ ends, max }: Maximum, groups: string[]): Promise<number[]> {
    const conditions = ends.map((end, at) => aql`edge.${end} == wanted[${at}]`);
    return this.db.query<number>(aql`
      FOR wanted IN ${groups.map((group) => JSON.parse(group) as string[])}
        RETURN LENGTH(
          FOR edge IN ${collectionRef(this.collection)} FILTER ${join(conditions, " AND ")} LIMIT ${max} RETURN 1)`);
  }
}
