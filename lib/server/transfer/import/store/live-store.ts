import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DatabaseError, ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { parseJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import type { DuplicateAction } from "@/lib/domain/transfer/mapping";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection, RequestOptions } from "@/lib/server/arango/connection";
import { jsonOf, reject, type Entry } from "../map/row-mapper";
import type { Destinations } from "./destinations";
import { findQuery } from "./find-query";
import { duplicateKeyReason, refusalReason } from "./refusal-reason";
import { movedReason, ownKeyReason } from "./sharding-rules";
import { readSmartKeys, type SmartKeyIndex } from "./smart-key-index";
import { keysOf, type Path, type Store } from "./store";

interface Item {
  error?: boolean;
  errorNum?: number;
  errorMessage?: string;
}

const CORRUPTED_JSON = 600;

export class LiveStore implements Store {
  /** The collections whose last batch was not all new and valid. */
  private readonly troubled = new Set<string>();
  private readonly smartIndexes = new Map<string, SmartKeyIndex>();

  constructor(
    private readonly db: Connection,
    private readonly destinations: Destinations,
    private readonly options: { inTransaction?: boolean } = {},
  ) {}

  async existing(collection: string, keys: string[]): Promise<Set<string>> {
    if (keys.length === 0 || !this.destinations.exists(collection)) return new Set();
    return new Set(
      await this.db.query<string>(
        aql`FOR document IN ${collectionRef(collection)} FILTER document._key IN ${[...new Set(keys)]} RETURN document._key`,
      ),
    );
  }

  async find(collection: string, paths: Path[], values: Json[][]): Promise<Map<string, string[]>> {
    if (values.length === 0 || !this.destinations.exists(collection)) return new Map();
    const { sortedIndexes } = await this.destinations.detailsOf(collection);
    const found = await this.db.query<[string, Json[]]>(findQuery(collection, paths, values, sortedIndexes));
    const groups = groupBy(found, ([, each]) => canonicalJson(each));
    return new Map([...groups].map(([text, group]) => [text, group.map(([key]) => key)]));
  }

  async smartKeys(collection: string, bare: string[]): Promise<(bare: string) => string[]> {
    if (bare.length === 0 || !this.destinations.exists(collection)) return () => [];
    const held = this.smartIndexes.get(collection);
    const { index, isWhole } = held
      ? { index: held, isWhole: true }
      : await readSmartKeys(this.db, collection, bare);
    if (isWhole) this.smartIndexes.set(collection, index);
    return (key) => index.get(key);
  }

  async write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    await this.destinations.create(collection, entries);
    const { allowsOwnKeys } = await this.destinations.detailsOf(collection);
    if (allowsOwnKeys) await this.insert(collection, entries, onDuplicate);
    else await this.writeByStoredKeys(collection, entries, onDuplicate);
    const index = this.smartIndexes.get(collection);
    if (index)
      for (const key of keysOf(entries.filter(({ outcome }) => outcome === "created"))) index.add(key);
  }

  private async insert(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    // In a cluster, a refused import may have left rows on some of the shards. Nor does that route join a transaction.
    const isQuick =
      !this.options.inTransaction && !(await this.destinations.isCluster()) && !this.troubled.has(collection);
    const rest = entries.slice(isQuick ? await this.createAll(collection, entries) : 0);
    if (rest.length === 0) return;
    // A reply does not say whether its document was there before.
    const present = await this.existing(collection, onDuplicate === "error" ? [] : keysOf(rest));
    const overwriteMode = onDuplicate === "error" ? "conflict" : onDuplicate;
    // Against the manual, an insert that updates removes null attributes unless it is told to keep them.
    const search = { overwriteMode, keepNull: onDuplicate === "update" || undefined };
    await this.send("POST", collection, search, rest, (entry) => {
      const { _key } = entry.document;
      if (typeof _key !== "string" || !present.has(_key)) entry.outcome = "created";
      else entry.outcome = onDuplicate === "ignore" ? "ignored" : "updated";
      if (typeof _key === "string") present.add(_key);
    });
    if (rest.every(({ outcome }) => outcome === "created")) this.troubled.delete(collection);
    else this.troubled.add(collection);
  }

  /**
   * The import route is the quickest, but cannot say reliably which rows failed, so it is asked for all or nothing.
   * It still commits the lines before one that it cannot parse. Returns how many of the first rows are stored.
   */
  private async createAll(collection: string, entries: Entry[]): Promise<number> {
    try {
      const { created } = await this.db.request<{ created: number }>("POST", "/_api/import", {
        search: { collection, type: "documents", complete: true },
        text: entries.map(jsonOf).join("\n"),
      });
      for (const entry of entries.slice(0, created)) entry.outcome = "created";
      return created;
    } catch (error) {
      if (isDatabaseError(error) && [400, 409].includes(error.status)) return 0;
      throw error;
    }
  }

  /** Where an insert may name no key, not even to overwrite, a key can only address a document that is there. */
  private async writeByStoredKeys(
    collection: string,
    entries: Entry[],
    onDuplicate: DuplicateAction,
  ): Promise<void> {
    const details = await this.destinations.detailsOf(collection);
    const present = await this.existing(collection, keysOf(entries));
    let [fresh, known] = [[] as Entry[], [] as Entry[]];
    const flush = async (): Promise<void> => {
      const method = onDuplicate === "update" ? "PATCH" : "PUT";
      if (fresh.length > 0) await this.insert(collection, fresh, "error");
      if (known.length > 0)
        await this.send(method, collection, {}, known, (entry) => (entry.outcome = "updated"));
      [fresh, known] = [[], []];
    };
    for (const entry of entries) {
      const { _key } = entry.document;
      if (typeof _key !== "string") {
        // Only a unique value lets the order of the two kinds matter.
        if (known.length > 0 && details.uniqueIndexes.length > 0) await flush();
        fresh.push(entry);
      } else if (!present.has(_key)) reject(entry, ownKeyReason(details));
      else if (onDuplicate === "error") reject(entry, duplicateKeyReason(entry.document));
      else if (onDuplicate === "ignore") entry.outcome = "ignored";
      else known.push(entry);
    }
    await flush();
  }

  /** Sends rows to the document route, and rejects those that it refuses. */
  private async send(
    method: "POST" | "PATCH" | "PUT",
    collection: string,
    search: RequestOptions["search"],
    entries: Entry[],
    onStored: (entry: Entry) => void,
  ): Promise<void> {
    let items: Item[];
    try {
      const text = `[${entries.map(jsonOf).join(",")}]`;
      items = await this.db.request<Item[]>(method, apiPath`/_api/document/${collection}`, { search, text });
    } catch (error) {
      if (!isDatabaseError(error, CORRUPTED_JSON)) throw error;
      // The server's parser is stricter than ours, about broken Unicode for one. Halving finds the row.
      if (entries.length === 1) return reject(entries[0]!, `The database cannot read it: ${error.message}.`);
      await this.send(method, collection, search, entries.slice(0, entries.length >> 1), onStored);
      return this.send(method, collection, search, entries.slice(entries.length >> 1), onStored);
    }
    const details = await this.destinations.detailsOf(collection);
    for (const [index, entry] of entries.entries()) {
      const item = items[index] ?? {};
      if (item.errorNum === ERROR.diskFull)
        throw new DatabaseError(String(item.errorMessage), 500, item.errorNum);
      if (!item.error) onStored(entry);
      // A coordinator looks for the document on the shard of the row's values.
      else if (item.errorNum === ERROR.documentNotFound && details.shardKeys.length > 0)
        reject(entry, movedReason(details));
      else reject(entry, refusalReason(item, parseJson<JsonObject>(jsonOf(entry)), details));
    }
  }
}
