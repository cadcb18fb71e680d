import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import type { Target } from "@/lib/domain/transfer/mapping";
import type { Rejection, Tally } from "@/lib/domain/transfer/report";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import type { Connection } from "@/lib/server/arango/connection";
import { rowMapper, type Entry } from "./map/row-mapper";
import { rowSplitter } from "./map/split-rows";
import type { Note } from "./read/row";
import { BatchQueue } from "./store/batch-queue";
import { writeBatch } from "./store/batch-writer";
import { ConstrainedStore } from "./store/constrained-store";
import { endTargets } from "./store/create-ends";
import { Destinations } from "./store/destinations";
import { DryStore } from "./store/dry-store";
import { EndChecker } from "./store/end-checker";
import { EndFinder } from "./store/end-finder";
import { LiveStore } from "./store/live-store";
import { keysOf } from "./store/store";

export interface RunOptions {
  dryRun?: boolean;
  /** The graph that the filled collections become part of. It is created if need be. */
  graph?: string;
  /** About how much of a file goes into one request. */
  batchBytes?: number;
  threads?: number;
  /** No further batch is sent once this many rows have been rejected. */
  maxErrors?: number;
  /** Batches that are on their way are finished, so that the counts stay true. */
  signal?: AbortSignal;
  onRejected?: (rejections: Rejection[]) => void | Promise<void>;
  onBatch?: () => void;
  /** Told of each row that is now in its collection. */
  onStored?: (entry: Entry, isEdge: boolean) => void;
  /** Where to count the vertices of a collection that are made from the ends of the edges in `of`. */
  tallyOfEnds?: (collection: string, of: Tally) => Tally;
  /** Rows without a key get one made of this and their place in the file, so that a repeat can tell them again. */
  runId?: string;
  /** Repeats the run with that id: what it has stored is left as it is, not rejected. */
  finishing?: boolean;
}

const DEFAULT_BATCH_BYTES = 2 ** 20;
const MAX_BATCH_ROWS = 10_000;
const DEFAULT_THREADS = 2;
/** Made-up keys sort in file order. */
const KEY_DIGITS = 8;

/** Carries rows into collections, or in a dry run works out what would become of them. */
export class ImportRun {
  /** The collections that have gained or changed documents. */
  readonly written = new Set<string>();
  readonly endChecker: EndChecker;
  /** Awaited before rows are sent to a collection. */
  beforeWrite: (collection: string) => Promise<void> = async () => undefined;
  private rejected = 0;
  private loads = 0;

  private constructor(
    readonly destinations: Destinations,
    private readonly store: ConstrainedStore,
    private readonly endFinder: EndFinder,
    private readonly options: RunOptions,
  ) {
    this.endChecker = new EndChecker(store);
  }

  static async begin(db: Connection, targets: Target[], options: RunOptions = {}): Promise<ImportRun> {
    const destinations = await Destinations.read(db, options.graph);
    // The collections of labels are checked as their rows come.
    for (const target of [...targets, ...targets.flatMap(endTargets)])
      if (!target.perLabel) await destinations.check(target);
    const plain = options.dryRun ? new DryStore(db, destinations, targets) : new LiveStore(db, destinations);
    const store = new ConstrainedStore(db, destinations, plain, options.dryRun ? targets : undefined);
    return new ImportRun(destinations, store, new EndFinder(db, store, destinations), options);
  }

  /** The rows of `reading` that are meant for `target`, as entries. */
  async *entries(reading: Reading, target: Target, note: Note): AsyncGenerator<Entry[]> {
    const { destinations } = this;
    const { collection, type, create, emptyFirst } = target;
    const map = rowMapper(reading, target, {
      known: reading.columns && collection && !emptyFirst ? await destinations.attributesOf(collection) : [],
      holdsEdges: (name, rowIsEdge) =>
        create || destinations.exists(name)
          ? destinations.holdsEdges(name, rowIsEdge)
          : destinations.refuseMissing(name),
      note,
    });
    const isMeant = (row: FileRow): boolean => !type || !row.type || row.type === type;
    const split = rowSplitter(reading, target, note);
    for await (const rows of reading.rows) {
      this.options.signal?.throwIfAborted();
      if (!split) yield rows.filter(isMeant).map(map);
      // One row at a time, as each may give many.
      else for (const row of rows.filter(isMeant)) yield split(row).map(map);
    }
  }

  /** `tallyOf` is for rows that are counted by their collection. */
  async load(
    reading: Reading,
    wanted: Target,
    tally: Tally,
    note: Note,
    tallyOf: (collection: string) => Tally = () => tally,
  ): Promise<void> {
    const repeats = this.options.finishing && wanted.onDuplicate === "error" && !wanted.emptyFirst;
    const target: Target = repeats ? { ...wanted, onDuplicate: "ignore" } : wanted;
    const keyPrefix =
      this.options.runId && !target.matchOn?.length && `${this.options.runId}${this.loads++}-`;
    let place = 0;
    const { batchBytes = DEFAULT_BATCH_BYTES, maxErrors = Infinity, signal, dryRun } = this.options;
    const queue = new BatchQueue(await this.threadsFor(target));
    const { store, destinations, endFinder, endChecker, beforeWrite } = this;
    for (const text of await store.minimumNotes(target)) note(text);
    const onMade = (vertices: Entry[]): Promise<void> =>
      this.count(vertices, (collection) => this.options.tallyOfEnds?.(collection, tally) ?? tally);
    const steps = { store, destinations, endFinder, endChecker, beforeWrite, onMade, target, note };
    let [batch, bytes] = [[] as Entry[], 0];
    const send = async (): Promise<void> => {
      const entries = batch;
      [batch, bytes] = [[], 0];
      await queue.add(keysOf(entries), async () => {
        signal?.throwIfAborted();
        if (this.rejected >= maxErrors) {
          refuse(
            "invalid",
            `The import stopped at line ${entries[0]!.row.line}, after ${countOf(this.rejected, "rejected row")}.`,
            {
              advice: "Mend the cause, or allow more errors.",
              field: "maxErrors",
            },
          );
        }
        try {
          await writeBatch(steps, entries);
        } finally {
          await this.count(entries, tallyOf);
        }
      });
    };
    try {
      for await (const entries of this.entries(reading, target, note)) {
        for (const entry of entries) {
          place++;
          if (keyPrefix && !entry.outcome && entry.document._key === undefined) {
            await this.giveKey(entry, keyPrefix + String(place).padStart(KEY_DIGITS, "0"), target);
          }
          bytes += entry.row.text.length + 1;
          if (batch.push(entry) >= MAX_BATCH_ROWS || bytes >= batchBytes) await send();
        }
      }
      if (batch.length > 0) await send();
    } finally {
      await queue.drain();
    }
    if (target.collection && !target.perLabel && tally.read === 0 && !dryRun)
      await this.destinations.create(target.collection);
  }

  private async giveKey(entry: Entry, key: string, { emptyFirst }: Target): Promise<void> {
    if ((await this.destinations.detailsOf(entry.collection)).takesAnyKey) {
      [entry.document._key, entry.json] = [key, undefined];
    } else if (this.options.finishing && !emptyFirst) {
      refuse(
        "conflict",
        `${entry.collection} makes its own keys, so the rows that are stored cannot be told from the rest.`,
        {
          advice: "Import again, matching by an attribute or emptying the collection first.",
        },
      );
    }
  }

  /** Where rows can clash by anything but the key that they bring, only one batch at a time keeps the file's order. */
  private async threadsFor(target: Target): Promise<number> {
    const { collection, matchOn, perLabel } = target;
    if (this.options.dryRun || collection === null || perLabel || matchOn?.length) return 1;
    const { uniqueIndexes, smart, constraints } = await this.destinations.detailsOf(collection);
    const isInOrder =
      uniqueIndexes.length > 0 || constraints || smart?.attribute || endTargets(target).length > 0;
    return isInOrder ? 1 : (this.options.threads ?? DEFAULT_THREADS);
  }

  /** A row whose request failed has no outcome, and does not count as read. */
  private async count(entries: Entry[], tallyOf: (collection: string) => Tally): Promise<void> {
    const rejections: Rejection[] = [];
    for (const entry of entries) {
      const { outcome, dangling, fault, row, collection } = entry;
      if (!outcome) continue;
      const tally = tallyOf(collection);
      // A vertex that is rejected as a duplicate is there all the same.
      if (
        collection &&
        (row.type ? row.type === "document" : !fault && !this.destinations.holdsEdges(collection, false))
      )
        this.endFinder.addVertex(entry);
      tally.read++;
      tally[outcome]++;
      if (dangling) this.endChecker.count(entry, tally);
      if (outcome === "created" || outcome === "updated") this.written.add(collection);
      if (!fault) this.options.onStored?.(entry, this.destinations.holdsEdges(collection, false));
      else {
        const { reason, field } = fault;
        rejections.push({
          file: tally.file,
          collection: collection || null,
          line: row.line,
          text: row.text,
          reason,
          field,
        });
      }
    }
    this.rejected += rejections.length;
    if (rejections.length > 0) await this.options.onRejected?.(rejections);
    this.options.onBatch?.();
  }
}
