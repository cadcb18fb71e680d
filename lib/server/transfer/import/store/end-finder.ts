import { groupBy } from "@/lib/domain/collections/group-by";
import { ENDS, type Target } from "@/lib/domain/transfer/mapping";
import { reject, type Entry } from "@/lib/server/transfer/import/map/row-mapper";
import { quoted } from "@/lib/server/transfer/import/read/row-error";
import type { Destinations } from "./destinations";
import type { Store } from "./store";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { isTeamCollection } from "@/lib/domain/catalogue/collections";

/**
 * Finds the collection of ends that are given as bare keys. It asks the store, so that no list of a file's
 * vertices is held in memory, and the vertices may have come with an earlier import.
 */
export class EndFinder {
  /** The collections that this run has sent vertices to, by their ID space. */
  private readonly filled = new Map<string | undefined, Set<string>>();
  private existing?: Promise<string[]>;

  constructor(
    private readonly db: Connection,
    private readonly store: Store,
    private readonly destinations: Destinations,
  ) {}

  addVertex({ row: { space }, collection }: Entry): void {
    if (!this.filled.get(space)?.add(collection)) this.filled.set(space, new Set([collection]));
  }

  async findEnds(target: Target, entries: Entry[]): Promise<void> {
    for (const { side, attribute } of ENDS) {
      const { find, lookUp, collection: fallback } = target[side] ?? {};
      if (!find || lookUp) continue;
      const keyOf = ({ document }: Entry): string => String(document[attribute]);
      const open = entries.filter(
        (entry) => !entry.outcome && attribute in entry.document && !keyOf(entry).includes("/"),
      );
      for (const [space, group] of groupBy(open, ({ row }) => row.endSpaces?.[side])) {
        const homes = await this.homesOf([...new Set(group.map(keyOf))], space);
        for (const entry of group) {
          const key = keyOf(entry);
          const found = homes.get(key) ?? [];
          const collection = found[0] ?? fallback;
          entry.dangling ||= found.length === 0;
          if (found.length > 1) {
            reject(
              entry,
              `Its ${attribute}, ${quoted(key)}, is a key in ${found.join(" and ")}. Say which collection is meant.`,
            );
          } else if (!collection) reject(entry, `Its ${attribute}, ${quoted(key)}, is the key of no vertex.`);
          else [entry.document[attribute], entry.json] = [`${collection}/${key}`, undefined];
        }
      }
    }
  }

  private async homesOf(keys: string[], space: string | undefined): Promise<Map<string, string[]>> {
    const homes = new Map<string, string[]>();
    for (const collection of await this.candidates(space)) {
      const present = await this.store.existing(collection, keys);
      if (await this.destinations.smartAttributeOf(collection)) {
        const smartKeysOf = await this.store.smartKeys(collection, keys);
        for (const key of keys) if (smartKeysOf(key).length > 0) present.add(key);
      }
      for (const key of present) homes.set(key, [...(homes.get(key) ?? []), collection]);
    }
    return homes;
  }

  private async candidates(space: string | undefined): Promise<Iterable<string>> {
    const filled = this.filled.get(space);
    if (filled) return filled;
    this.existing ??= listCollections(this.db).then((all) =>
      all.filter(({ name, type }) => type === "document" && !isTeamCollection(name)).map(({ name }) => name),
    );
    // A dry run has not created the collections that it fills.
    const existing = [
      ...new Set([...(await this.existing), ...[...this.filled.values()].flatMap((names) => [...names])]),
    ];
    const stem = (name: string): string => name.toLowerCase().replace(/[-_]?id$|s$/, "");
    const named = space ? existing.filter((name) => stem(name) === stem(space)) : [];
    return named.length > 0 ? named : existing;
  }
}
