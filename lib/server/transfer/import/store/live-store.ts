import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import type { Capabilities } from "@/lib/domain/catalogue/capabilities";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DatabaseError, ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { parseJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import type { DuplicateAction } from "@/lib/domain/transfer/mapping";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { jsonOf, reject, type Entry } from "../map/row-mapper";
import type { Destinations } from "./destinations";
import { refusalReason } from "./refusal-reason";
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
  private capabilities?: Promise<Capabilities>;

  constructor(
    private readonly db: Connection,
    private readonly destinations: Destinations,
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
    const attributes = paths.map((path) => aql`document.${path}`);
    // One list for each attribute can use an index, which a list of combinations cannot.
    const filters = attributes.map(
      (attribute, index) =>
        aql`FILTER ${attribute} IN ${[...new Set(values.map((each) => each[index]))] as string[]}`,
    );
    const found = await this.db.query<[string, Json[]]>(aql`
      FOR document IN ${collectionRef(collection)}
        ${join(filters)}
        RETURN [document._key, [${join(attributes, ", ")}]]`);
    const groups = groupBy(found, ([, each]) => canonicalJson(each));
    return new Map([...groups].map(([text, group]) => [text, group.map(([key]) => key)]));
  }

  async write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    await this.destinations.create(collection);
    // In a cluster, a refused import may have left rows on some of the shards.
    const { cluster } = await (this.capabilities ??= readCapabilities(this.db));
    if (!cluster && !this.troubled.has(collection) && (await this.createAll(collection, entries))) return;
    await this.writeEach(collection, entries, onDuplicate);
    if (entries.every(({ outcome }) => outcome === "created")) this.troubled.delete(collection);
    else this.troubled.add(collection);
  }

  /** The import route is the quickest, but cannot say reliably which rows failed. So it gets all or nothing. */
  private async createAll(collection: string, entries: Entry[]): Promise<boolean> {
    try {
      await this.db.request("POST", "/_api/import", {
        search: { collection, type: "documents", complete: true },
        text: entries.map(jsonOf).join("\n"),
      });
    } catch (error) {
      if (isDatabaseError(error) && [400, 409].includes(error.status)) return false;
      throw error;
    }
    for (const entry of entries) entry.outcome = "created";
    return true;
  }

  private async writeEach(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    // A reply does not say whether its document was there before.
    const present = await this.existing(collection, onDuplicate === "error" ? [] : keysOf(entries));
    let items: Item[];
    try {
      items = await this.db.request<Item[]>("POST", apiPath`/_api/document/${collection}`, {
        search: { overwriteMode: onDuplicate === "error" ? "conflict" : onDuplicate },
        text: `[${entries.map(jsonOf).join(",")}]`,
      });
    } catch (error) {
      if (!isDatabaseError(error, CORRUPTED_JSON)) throw error;
      // The server's parser is stricter than ours, about broken Unicode for one. Halving finds the row.
      if (entries.length === 1) return reject(entries[0]!, `The database cannot read it: ${error.message}.`);
      await this.writeEach(collection, entries.slice(0, entries.length >> 1), onDuplicate);
      return this.writeEach(collection, entries.slice(entries.length >> 1), onDuplicate);
    }
    const { schema } = await this.destinations.detailsOf(collection);
    for (const [index, entry] of entries.entries()) {
      const { _key } = entry.document;
      const item = items[index] ?? {};
      if (item.errorNum === ERROR.diskFull)
        throw new DatabaseError(String(item.errorMessage), 500, item.errorNum);
      if (item.error) reject(entry, refusalReason(item, parseJson<JsonObject>(jsonOf(entry)), schema?.rule));
      else if (typeof _key !== "string" || !present.has(_key)) entry.outcome = "created";
      else entry.outcome = onDuplicate === "ignore" ? "ignored" : "updated";
      if (!item.error && typeof _key === "string") present.add(_key);
    }
  }
}
