import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { definitionsOf } from "@/lib/domain/changes/definitions";
import { describeMinimum } from "@/lib/domain/constraints/shortfalls";
import type { DuplicateAction, Target } from "@/lib/domain/transfer/mapping";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import {
  ConstraintChecker,
  constraintsToKeep,
  edgeEndsOf,
  isMove,
  needsLock,
  type Breach,
  type EdgeEnds,
  type EdgeMove,
} from "@/lib/server/constraints/constraint-checker";
import { readMinimums } from "@/lib/server/constraints/minimums";
import { reject, type Entry } from "../map/row-mapper";
import type { Destinations } from "./destinations";
import { LiveStore } from "./live-store";
import { detached, keysOf, type Store } from "./store";

/** One edge collection as the rows so far have left it. */
interface Picture {
  db: Connection;
  checker: ConstraintChecker;
  isEmptied?: boolean;
  /** By key, for the edges that rows have named. */
  ends: Map<string, EdgeEnds>;
  /** How many rows without a key have been given a stand-in for one. */
  unnamed: number;
}

async function readEnds(
  { db, ends, isEmptied }: Picture,
  collection: string,
  entries: Entry[],
): Promise<void> {
  const keys = isEmptied ? [] : keysOf(entries).filter((key) => !ends.has(key));
  if (keys.length === 0) return;
  const rows = await db.query<[string, EdgeEnds]>(aql`
    FOR edge IN ${collectionRef(collection)}
      FILTER edge._key IN ${keys}
      RETURN [edge._key, { _from: edge._from, _to: edge._to }]`);
  for (const [key, stored] of rows) ends.set(key, stored);
}

/** What storing the row would do to an edge. Without `after` it does nothing, or the store will refuse it. */
function moveOf(picture: Picture, { document }: Entry, onDuplicate: DuplicateAction): EdgeMove {
  // No real key has a space.
  const key = typeof document._key === "string" ? detached(document._key) : `new ${picture.unnamed++}`;
  const before = picture.ends.get(key);
  if (before && (onDuplicate === "error" || onDuplicate === "ignore")) return { key };
  const ends = edgeEndsOf(onDuplicate === "update" ? { ...before, ...document } : document);
  const move = { key, before, after: ends && { _from: detached(ends._from), _to: detached(ends._to) } };
  return move.after && isMove(move) ? move : { key };
}

/**
 * Writes the rows that keep the constraints whatever becomes of the others. Those that do not are rejected, unless
 * the store's answers may change that: then they stay open for another round.
 */
async function writeRound(
  picture: Picture,
  entries: Entry[],
  onDuplicate: DuplicateAction,
  write: (entries: Entry[]) => Promise<void>,
): Promise<void> {
  const { checker } = picture;
  const rows = entries.map((entry) => ({ entry, move: moveOf(picture, entry, onDuplicate) }));
  await checker.load(
    rows.flatMap(({ move: { key, before, after } }) => [
      { key, before },
      { key, after },
    ]),
  );
  const [sent, breaches, seen] = [[] as typeof rows, new Map<Entry, Breach>(), new Set<string>()];
  for (const row of rows) {
    // What a second row with this key does depends on what becomes of the first.
    if (seen.has(row.move.key)) continue;
    seen.add(row.move.key);
    const breach = checker.breachOf(row.move);
    if (breach) breaches.set(row.entry, breach);
    // Until the store has answered, the edge counts at both its old and its new ends.
    else checker.take({ key: `sent ${sent.push(row) - 1}`, after: row.move.after });
  }
  if (sent.length > 0) await write(sent.map(({ entry }) => entry));
  let mayHaveFreed = false;
  for (const [at, { entry, move }] of sent.entries()) {
    if (!move.after) continue;
    checker.take({ key: `sent ${at}`, before: move.after });
    const isStored = entry.outcome === "created" || entry.outcome === "updated";
    mayHaveFreed ||= !isStored || move.before !== undefined;
    if (!isStored) continue;
    checker.take(move);
    picture.ends.set(move.key, move.after);
  }
  if (!mayHaveFreed) for (const [entry, { message }] of breaches) reject(entry, message);
}

/** Rejects the rows that would break their definition's constraints, and hands the rest to another store. */
export class ConstrainedStore implements Store {
  readonly existing: Store["existing"];
  readonly find: Store["find"];
  readonly smartKeys: Store["smartKeys"];
  private readonly dryPictures = new Map<string, Picture>();

  /** `dryTargets` are given in a dry run. */
  constructor(
    private readonly db: Connection,
    private readonly destinations: Destinations,
    private readonly store: Store,
    private readonly dryTargets?: Target[],
  ) {
    this.existing = store.existing.bind(store);
    this.find = store.find.bind(store);
    this.smartKeys = store.smartKeys.bind(store);
  }

  /** Vertices and their edges often come in different imports, so a minimum is only pointed out. */
  async minimumNotes({ collection }: Target): Promise<string[]> {
    if (!collection || !this.destinations.exists(collection)) return [];
    const definitions = definitionsOf(await listGraphs(this.db));
    const around = definitions.filter((one) => [one.collection, ...one.from, ...one.to].includes(collection));
    return (await readMinimums(this.db, around))
      .filter((minimum) => [minimum.collection, ...minimum.vertexCollections].includes(collection))
      .map(
        (minimum) =>
          `Each vertex in ${minimum.vertexCollections.join(" or ")} needs ${describeMinimum(minimum)}. The import does not check that; the health report does.`,
      );
  }

  async write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    const constraints = constraintsToKeep(collection, await this.destinations.detailsOf(collection));
    if (!constraints) return this.store.write(collection, entries, onDuplicate);
    const pictureIn = (db: Connection, isEmptied?: boolean): Picture => {
      const checker = new ConstraintChecker(db, collection, constraints, isEmptied);
      return { db, checker, isEmptied, ends: new Map(), unnamed: 0 };
    };
    async function writeAll(picture: Picture, store: Store): Promise<void> {
      await readEnds(picture, collection, entries);
      for (let open; (open = entries.filter(({ outcome }) => !outcome)).length > 0;)
        await writeRound(picture, open, onDuplicate, (sent) => store.write(collection, sent, onDuplicate));
    }
    if (this.dryTargets) {
      const isEmptied = this.dryTargets.some(
        (target) => target.emptyFirst && target.collection === collection,
      );
      if (!this.dryPictures.has(collection)) this.dryPictures.set(collection, pictureIn(this.db, isEmptied));
      return writeAll(this.dryPictures.get(collection)!, this.store);
    }
    if (!needsLock(constraints)) return writeAll(pictureIn(this.db), this.store);
    try {
      await this.db.transaction({ exclusive: [collection] }, (inside) =>
        writeAll(pictureIn(inside), new LiveStore(inside, this.destinations, { inTransaction: true })),
      );
    } catch (error) {
      // The batch was rolled back, so none of its rows counts as read.
      for (const entry of entries) [entry.outcome, entry.fault] = [undefined, undefined];
      throw error;
    }
  }
}
