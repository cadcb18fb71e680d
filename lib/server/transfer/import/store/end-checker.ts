import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { MAX_LISTED_REJECTIONS } from "@/lib/domain/transfer/limits";
import { ENDS } from "@/lib/domain/transfer/mapping";
import type { DanglingEdge, Tally } from "@/lib/domain/transfer/report";
import { reject, type Entry } from "../map/row-mapper";
import { detached, endsAt, type Store } from "./store";
import type { BatchContext } from "./batch-context";

/** Most edges share their ends with earlier ones, so that so many remembered keys save most of the asking. */
const MAX_KNOWN_KEYS = 100_000;

interface Suspect extends DanglingEdge {
  tally: Tally;
}

/** Finds the edges with an end that does not exist. */
export class EndChecker {
  private readonly known = new Map<string, Set<string>>();
  private knownCount = 0;
  private readonly missingEnds = new WeakMap<Entry, string[]>();
  private readonly suspects: Suspect[] = [];

  constructor(private readonly store: Store) {}

  /** Those of `keys` that a collection lacks. */
  async missing(collection: string, keys: string[]): Promise<Set<string>> {
    if (this.knownCount > MAX_KNOWN_KEYS) {
      this.known.clear();
      this.knownCount = 0;
    }
    const known = this.known.get(collection) ?? new Set<string>();
    const open = new Set(keys.filter((key) => !known.has(key)));
    for (const key of await this.store.existing(collection, [...open])) {
      open.delete(key);
      known.add(detached(key));
      this.knownCount++;
    }
    if (known.size > 0) this.known.set(collection, known);
    return open;
  }

  /** Marks the dangling edges, and rejects them if the target says so. */
  async check({ destinations, target, note }: BatchContext, entries: Entry[]): Promise<void> {
    for (const { side, attribute } of ENDS) {
      if (target[side]?.lookUp || target[side]?.create) continue;
      for (const [collection, ends] of groupBy(endsAt(entries, attribute), (end) => end.collection)) {
        if (await destinations.isClosed(collection)) {
          const reason = `The ends in ${collection} cannot be checked, as you may not read it.`;
          if (target.rejectDangling) for (const { entry } of ends) reject(entry, reason);
          else note(reason);
          continue;
        }
        const missing = await this.missing(
          collection,
          ends.map(({ key }) => key),
        );
        for (const { entry, key } of ends.filter((end) => missing.has(end.key))) {
          const id = `${collection}/${key}`;
          entry.dangling = true;
          if (target.rejectDangling) reject(entry, `Its ${attribute}, ${id}, does not exist.`);
          else this.missingEnds.set(entry, [...(this.missingEnds.get(entry) ?? []), id]);
        }
      }
    }
  }

  /** Counts a dangling edge and, unless it was rejected, keeps it to be named in the report. */
  count(entry: Entry, tally: Tally): void {
    const ids = this.missingEnds.get(entry);
    // It was rejected for another reason, and so is not there to dangle.
    if (ids && entry.fault) return;
    tally.dangling++;
    if (!ids || this.suspects.length >= MAX_LISTED_REJECTIONS) return;
    const [from, to] = ENDS.map(({ attribute }) => detached(String(entry.document[attribute] ?? "")));
    const { collection, row } = entry;
    const missing = [...new Set(ids)].map(detached);
    this.suspects.push({
      tally,
      file: tally.file,
      line: row.line,
      collection,
      from: from!,
      to: to!,
      missing,
    });
  }

  /** The edges that still dangle. One whose vertex came later in the files is taken off its tally. */
  async settle(): Promise<DanglingEdge[]> {
    const ends = [...new Set(this.suspects.flatMap(({ missing }) => missing))].map(splitId);
    const absent = new Set<string>();
    for (const [collection, group] of groupBy(ends, (end) => end.collection)) {
      const keys = group.map(({ key }) => key);
      for (const key of await this.missing(collection, keys)) absent.add(`${collection}/${key}`);
    }
    const tallies = [...new Set(this.suspects.map(({ tally }) => tally))];
    return this.suspects
      .sort((a, b) => tallies.indexOf(a.tally) - tallies.indexOf(b.tally) || a.line - b.line)
      .flatMap(({ tally, ...edge }) => {
        const missing = edge.missing.filter((id) => absent.has(id));
        if (missing.length === 0) tally.dangling--;
        return missing.length > 0 ? [{ ...edge, missing }] : [];
      });
  }
}
