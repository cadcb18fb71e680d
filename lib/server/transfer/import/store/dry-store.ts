import { contentOf } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import {
  getAttribute,
  isJsonObject,
  setAttribute,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
import { canonicalJson, sameJson } from "@/lib/domain/json/same-json";
import { formatNumber } from "@/lib/domain/text/format";
import { MAX_DRY_RUN_VALUES } from "@/lib/domain/transfer/limits";
import { ENDS, type DuplicateAction, type Target } from "@/lib/domain/transfer/mapping";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { reject, type Entry } from "../map/row-mapper";
import type { Destinations, UniqueIndex } from "./destinations";
import { LiveStore } from "./live-store";
import { duplicateKeyReason, schemaReason, uniqueValueReason } from "./refusal-reason";
import { keysOf, valuesAt, type Path, type Store } from "./store";

/** What a collection would have gained. */
interface Additions {
  keys: Set<string>;
  /** For each list of paths that will be searched, the keys by their values. */
  searched: Map<string, { paths: Path[]; keys: Map<string, string[]> }>;
}

const pathsOf = ({ fields }: UniqueIndex): Path[] => fields.map((field) => field.split("."));

function patched(document: JsonObject, patch: JsonObject): JsonObject {
  const result = { ...document };
  for (const [name, value] of Object.entries(patch)) {
    const old = getAttribute(document, name);
    setAttribute(result, name, isJsonObject(old) && isJsonObject(value) ? patched(old, value) : value);
  }
  return result;
}

/** Works out what writing would do, and remembers it for the rows and files that follow. It only reads. */
export class DryStore implements Store {
  private readonly live: LiveStore;
  private readonly additions = new Map<string, Additions>();
  private remembered = 0;

  constructor(
    private readonly db: Connection,
    private readonly destinations: Destinations,
    private readonly targets: Target[],
  ) {
    this.live = new LiveStore(db, destinations);
    for (const target of targets) {
      if (target.collection && target.matchOn?.length) {
        this.watch(
          target.collection,
          target.matchOn.map((name) => [name]),
        );
      }
      for (const { side } of ENDS) {
        const { collection, lookUp } = target[side] ?? {};
        if (collection && lookUp) this.watch(collection, [[lookUp]]);
      }
    }
  }

  async existing(collection: string, keys: string[]): Promise<Set<string>> {
    const found = await this.live.existing(collection, this.isKept(collection) ? keys : []);
    const added = this.additionsTo(collection).keys;
    for (const key of keys) if (added.has(key)) found.add(key);
    return found;
  }

  async find(collection: string, paths: Path[], values: Json[][]): Promise<Map<string, string[]>> {
    const found = await this.live.find(collection, paths, this.isKept(collection) ? values : []);
    const added = this.watch(collection, paths);
    for (const text of values.map(canonicalJson)) {
      if (added.has(text)) found.set(text, [...new Set([...(found.get(text) ?? []), ...added.get(text)!])]);
    }
    return found;
  }

  async write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    const { schema, allowsOwnKeys, uniqueIndexes } = await this.destinations.detailsOf(collection);
    const rule = schema?.level === "none" ? undefined : schema?.rule;
    const ids = this.isKept(collection) ? keysOf(entries).map((key) => `${collection}/${key}`) : [];
    const stored = await readDocuments(this.db, ids);
    const clashOf = await this.clashFinder(collection, entries, uniqueIndexes);
    const added = this.additionsTo(collection).keys;

    for (const entry of entries) {
      const { document } = entry;
      const key = typeof document._key === "string" ? document._key : `new${this.remembered}`;
      const old = stored.get(`${collection}/${key}`);
      const repeated = added.has(key);
      if (old || repeated) {
        if (onDuplicate === "error") reject(entry, duplicateKeyReason(document));
        if (onDuplicate === "ignore") entry.outcome = "ignored";
        if (entry.outcome) continue;
      } else if (!allowsOwnKeys && document._key !== undefined) {
        reject(entry, "The collection makes its own keys, and takes none from a row.");
        continue;
      }
      const result = old && onDuplicate === "update" ? patched(old, document) : document;
      // Of an earlier row only the key is remembered, so an update of it cannot be checked as a whole.
      const isWhole = !repeated || onDuplicate !== "update";
      const reason = (isWhole && rule && schemaReason(rule, result)) || clashOf(result, key);
      if (reason) reject(entry, reason);
      else if (old && !repeated && sameJson(contentOf(old), contentOf(result))) entry.outcome = "unchanged";
      else {
        entry.outcome = old || repeated ? "updated" : "created";
        this.remember(collection, key, result);
      }
    }
  }

  /** Makes the function that says which unique index a document would break. */
  private async clashFinder(
    collection: string,
    entries: Entry[],
    indexes: UniqueIndex[],
  ): Promise<(document: JsonObject, key: string) => string | undefined> {
    const checks = await Promise.all(
      indexes
        .filter(({ fields }) => !fields.join().includes("[*]"))
        .map(async (index) => {
          const paths = pathsOf(index);
          const counts = (values: Json[]): boolean => !index.sparse || !values.includes(null);
          const wanted = entries.map(({ document }) => valuesAt(document, paths)).filter(counts);
          const stored = await this.find(collection, paths, wanted);
          return {
            name: index.fields.join(", "),
            paths,
            counts,
            stored,
            added: this.watch(collection, paths),
          };
        }),
    );
    return (document, key) => {
      for (const { name, paths, counts, stored, added } of checks) {
        const values = valuesAt(document, paths);
        const text = canonicalJson(values);
        const other = counts(values) && (added.get(text) ?? stored.get(text))?.find((each) => each !== key);
        if (other) return uniqueValueReason(name, other);
      }
      return undefined;
    };
  }

  private isKept(collection: string): boolean {
    const emptied = this.targets.some((target) => target.emptyFirst && target.collection === collection);
    return this.destinations.exists(collection) && !emptied;
  }

  private additionsTo(collection: string): Additions {
    if (!this.additions.has(collection))
      this.additions.set(collection, { keys: new Set(), searched: new Map() });
    return this.additions.get(collection)!;
  }

  private watch(collection: string, paths: Path[]): Map<string, string[]> {
    const { searched } = this.additionsTo(collection);
    const name = canonicalJson(paths);
    if (!searched.has(name)) searched.set(name, { paths, keys: new Map() });
    return searched.get(name)!.keys;
  }

  private remember(collection: string, key: string, document: JsonObject): void {
    const { keys, searched } = this.additionsTo(collection);
    // A copy, since a key that was cut from the file's text would keep all that text in memory.
    const kept = Buffer.from(key).toString();
    keys.add(kept);
    for (const search of searched.values()) {
      const text = canonicalJson(valuesAt(document, search.paths));
      // Two are enough to know that a value is ambiguous.
      search.keys.set(text, [...new Set([...(search.keys.get(text) ?? []), kept])].slice(0, 2));
    }
    this.remembered += 1 + searched.size;
    if (this.remembered > MAX_DRY_RUN_VALUES) {
      refuse(
        "limit",
        `A dry run can follow at most ${formatNumber(MAX_DRY_RUN_VALUES)} keys and unique values.`,
        {
          advice: "The import itself has no such limit.",
        },
      );
    }
  }
}
