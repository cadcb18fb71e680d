import { groupBy } from "@/lib/domain/collections/group-by";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import type { Target } from "@/lib/domain/transfer/mapping";
import type { Rejection, Tally } from "@/lib/domain/transfer/report";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import type { Connection } from "@/lib/server/arango/connection";
import { rowMapper, type Entry } from "./map/row-mapper";
import type { Note } from "./read/row";
import { BatchQueue } from "./store/batch-queue";
import { Destinations } from "./store/destinations";
import { DryStore } from "./store/dry-store";
import { EndFinder } from "./store/end-finder";
import { LiveStore } from "./store/live-store";
import { checkEnds, lookUpEnds } from "./store/resolve-ends";
import { keysOf, type Store } from "./store/store";
import { writeMatching } from "./store/write-matching";

export interface RunOptions {
  dryRun?: boolean;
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
  private rejected = 0;
  private loads = 0;

  private constructor(
    readonly destinations: Destinations,
    private readonly store: Store,
    private readonly endFinder: EndFinder,
    private readonly options: RunOptions,
  ) {}

  static async begin(db: Connection, targets: Target[], options: RunOptions = {}): Promise<ImportRun> {
    const destinations = await Destinations.read(db);
    // The collections of labels are checked as their rows come.
    for (const target of targets) if (!target.perLabel) await destinations.check(target);
    const store = options.dryRun ? new DryStore(db, destinations, targets) : new LiveStore(db, destinations);
    return new ImportRun(destinations, store, new EndFinder(db, store), options);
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
    for await (const rows of reading.rows) {
      this.options.signal?.throwIfAborted();
      yield rows.filter(isMeant).map(map);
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
          await this.storeBatch(entries, target);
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

  /** Where a value and not the key makes rows clash, only one batch at a time keeps the file's order. */
  private async threadsFor({ collection, matchOn, perLabel }: Target): Promise<number> {
    if (this.options.dryRun || collection === null || perLabel || matchOn?.length) return 1;
    const { uniqueIndexes } = await this.destinations.detailsOf(collection);
    return uniqueIndexes.length > 0 ? 1 : (this.options.threads ?? DEFAULT_THREADS);
  }

  private async storeBatch(entries: Entry[], target: Target): Promise<void> {
    const { store } = this;
    await this.endFinder.findEnds(target, entries);
    await lookUpEnds(store, target, entries);
    if (target.rejectDangling || this.options.dryRun) await checkEnds(store, target, entries);
    const open = entries.filter(({ outcome }) => !outcome);
    for (const [collection, group] of groupBy(open, (entry) => entry.collection)) {
      if (target.matchOn?.length)
        await writeMatching(store, collection, group, target.matchOn, target.onDuplicate);
      else await store.write(collection, group, target.onDuplicate);
    }
  }

  /** A row whose request failed has no outcome, and does not count as read. */
  private async count(entries: Entry[], tallyOf: (collection: string) => Tally): Promise<void> {
    const rejections: Rejection[] = [];
    for (const entry of entries) {
      const { outcome, dangling, fault, row, collection } = entry;
      if (!outcome) continue;
      const tally = tallyOf(collection);
      if (row.type === "document" && collection) this.endFinder.addVertex(entry);
      tally.read++;
      tally[outcome]++;
      if (dangling) tally.dangling++;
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
